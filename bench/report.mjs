import fs from "node:fs";
import os from "node:os";
import { hugoVersion } from "./sites.mjs";
import { packageFile } from "./workspace.mjs";

/** Nothing if there are no values. */
export function median(values) {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length ? (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2 : undefined;
}

export function figure(value, unit = "", digits = 0) {
  if (!Number.isFinite(value)) return "–";
  return value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits }) + unit;
}

export const seconds = (value) => figure(value, " s", value < 10 ? 2 : 1);
export const ratio = (value, base) => figure(value / base, "x", 2);
export const progress = (message) => console.error(`  ${message}`);

export function printTable(title, header, rows) {
  const rule = header.map((_, column) => (column ? "---:" : "---"));
  const lines = [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

export function printMachine({ runs }) {
  const gatsby = JSON.parse(fs.readFileSync(packageFile("gatsby/package.json"), "utf8")).version;
  const facts = [
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`,
    `${figure(os.totalmem() / 2 ** 30, " GB")} of memory`,
    `${os.type()} ${os.machine()}`,
    `Node ${process.versions.node}`,
    `Gatsby ${gatsby}`,
    hugoVersion() ? `Hugo ${hugoVersion().slice(1)}` : "no Hugo",
  ];
  console.log(`${facts.join(", ")}. ${runs > 1 ? `Medians of ${runs} runs.` : "Single runs."}`);
}
