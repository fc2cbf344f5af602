import { Command } from "commander";

interface Flags {
  list?: boolean;
  wrap?: boolean;
}

export function ejectCommand(): Command {
  return new Command("eject")
    .description("copy a part of the theme into the site, where it replaces the original")
    .argument("[names...]", "what to copy, such as components/footer")
    .option("--list", "show what can be ejected")
    .option("--wrap", "write a wrapper around the original instead of a copy")
    .action(async (names: string[], flags: Flags, command: Command) => {
      if (!flags.list && !names.length) command.error("error: name what to eject. --list shows the names.");
      const { describeShadowable, eject } = await import("./eject/eject.js");
      if (flags.list) console.log(describeShadowable());
      else for (const file of await eject(names, process.cwd(), flags)) console.log(file);
    });
}
