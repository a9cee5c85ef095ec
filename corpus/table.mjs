import { readFileSync } from "node:fs";

/** The rows of a tab-separated file in this folder, by the names in its first line. */
export function readTable(name) {
  const [names, ...rows] = readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((row) => row.split("\t"));
  return rows.map((cells) => Object.fromEntries(names.map((one, i) => [one, cells[i]])));
}
