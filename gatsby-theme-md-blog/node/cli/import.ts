import { Command, InvalidArgumentError, Option } from "commander";
import { KENTICO_FIELDS } from "../import/fields.js";
import { nearest } from "../problems/nearest.js";
import type { ImportFlags } from "./run-import.js";

type Pair = [string, string];

function addPair(text: string, pairs: Pair[] = []): Pair[] {
  const at = text.indexOf("=");
  if (at < 1) throw new InvalidArgumentError("Expected two parts with = between them.");
  return [...pairs, [text.slice(0, at), text.slice(at + 1)]];
}

function addFields(text: string, fields: Record<string, string> = {}): Record<string, string> {
  const pairs = text.split(",").flatMap((pair) => addPair(pair.trim()));
  const known = Object.keys(KENTICO_FIELDS);
  const [unknown] = pairs.find(([name]) => !known.includes(name)) ?? [];
  if (unknown) throw new InvalidArgumentError(`Did you mean "${nearest(unknown, known, Infinity)}" for "${unknown}"?`);
  return { ...fields, ...Object.fromEntries(pairs) };
}

const fieldDefaults = Object.entries(KENTICO_FIELDS).map(([name, field]) => `  ${name.padEnd(13)}${field}`);

export function importCommand(): Command {
  return new Command("import")
    .description("turn a WordPress or Kentico export, or any JSON list of records, into posts")
    .argument("<export>", "a WordPress export (WXR) or a JSON file")
    .requiredOption("--out <folder>", "where to write the posts")
    .option("--pages <folder>", "where to write WordPress pages; without it they are skipped and counted")
    .option("--map <name=field>", "the record's field for a name below; repeatable", addFields)
    .option("--rewrite <old=new>", "replace a prefix of links and images; repeatable", addPair)
    .option("--media <file>", "a JSON or CSV file of the GUIDs in /getmedia/ links, and their paths")
    .addOption(
      new Option("--date-order <order>", "how to read 02/04/2021, where no other date shows it").choices([
        "dmy",
        "mdy",
      ]),
    )
    .option("--dry-run", "report what would happen and write nothing")
    .option("--force", "overwrite posts that exist")
    .addHelpText("after", ["", "Names for --map, and their defaults:", ...fieldDefaults].join("\n"))
    .action(async (file: string, flags: ImportFlags) => {
      const { runImport } = await import("./run-import.js");
      if (!runImport(file, flags)) process.exitCode = 1;
    });
}
