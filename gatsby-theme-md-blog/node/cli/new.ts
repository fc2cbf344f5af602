import { Command } from "commander";

export function newCommand(): Command {
  return new Command("new")
    .description("start a draft with today's date, and print its path")
    .argument("<title...>", "the title of the post")
    .action(async (words: string[], _options: object, command: Command) => {
      const title = words.join(" ").replace(/\s+/g, " ").trim();
      if (!title) command.error("error: the title is empty");
      const { startDraft } = await import("./start-draft.js");
      console.log(await startDraft(title, process.cwd()));
    });
}
