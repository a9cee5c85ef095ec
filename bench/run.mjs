// npm run bench -- [rows...] [--rounds 5]
import os from "node:os";
import { parseArgs } from "node:util";
import { compare } from "./measure.mjs";
import { ROWS } from "./rows.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string" } },
});
const roundsOf = (row) => Number(values.rounds ?? row.rounds ?? 5);
const names = positionals.length > 0 ? positionals : Object.keys(ROWS);
if (names.some((name) => !Object.hasOwn(ROWS, name) || !(roundsOf(ROWS[name]) >= 1))) {
  console.error(`Usage: npm run bench -- [${Object.keys(ROWS).join(" ")}] [--rounds 5]`);
  process.exit(2);
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const figure = (value) => value.toPrecision(value < 1 ? 2 : 3);
const cost = ({ seconds, megabytes }) =>
  `${figure(seconds)} s${megabytes > 0 ? `, ${Math.round(megabytes)} MB` : ""}`;

const cores = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
console.log(`Node ${process.version}, ${os.type()}, ${cores}.\n`);
printRow("Measure", "Cost", "Beside", "Its cost", "Ratio (range)", "Rounds", "Target");
printRow(...Array(7).fill("---"));
for (const name of names) {
  const row = ROWS[name];
  const { ours, peer, ratio, range } = compare(row, roundsOf(row));
  const isMet = ratio <= row.target && ours.megabytes < (row.memory?.(peer) ?? Infinity);
  if (!isMet) process.exitCode = 1;
  const ratios = `${figure(ratio)} (${range.map(figure).join(" to ")})`;
  const verdict = `${row.target}, ${isMet ? "met" : "missed"}`;
  printRow(row.title, cost(ours), row.beside, cost(peer), ratios, roundsOf(row), verdict);
}
