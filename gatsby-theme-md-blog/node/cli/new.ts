import { Command } from "commander";

export function newCommand(): Command {
  return new Command("new")
    .description("start a draft with today's date, and print its path")
    .usage("[options] <title...>")
    .argument("[title...]", 'the title of the post, which a section with list: "full" does not need')
    .option("--section <name>", "put it in one of the blog's sections")
    .action(async (words: string[], { section }: { section?: string }, command: Command) => {
      const title = words.join(" ").replace(/\s+/g, " ").trim();
      if (!title && section === undefined) {
        command.error(words.length ? "error: the title is empty" : "error: missing required argument 'title'");
      }
      const { startDraft, WrongUsage } = await import("./start-draft.js");
      try {
        console.log(await startDraft(title, process.cwd(), section));
      } catch (error) {
        if (error instanceof WrongUsage) command.error(`error: ${error.message}`);
        throw error;
      }
    });
}
