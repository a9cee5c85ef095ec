// npm run bench -- [rows...] [--rounds 5]
import os from "node:os";
import { parseArgs } from "node:util";
import { compare } from "./measure.mjs";
import { ROWS } from "./rows.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: "string", default: "5" } },
});
const rounds = Number(values.rounds);
const names = positionals.length > 0 ? positionals : Object.keys(ROWS);
if (!(rounds >= 1) || names.some((name) => !Object.hasOwn(ROWS, name))) {
  console.error(`Usage: npm run bench -- [${Object.keys(ROWS).join(" ")}] [--rounds 5]`);
  process.exit(2);
}

const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const figure = (value) => value.toPrecision(value < 1 ? 2 : 3);
const cost = ({ seconds, megabytes }) =>
  `${figure(seconds)} s${megabytes > 0 ? `, ${Math.round(megabytes)} MB` : ""}`;

const cores = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
console.log(`Node ${process.version}, ${os.type()}, ${cores}. Median of ${rounds}.\n`);
printRow("Measure", "Cost", "Beside", "Its cost", "Ratio (range)", "Target");
printRow(...Array(6).fill("---"));
for (const name of names) {
  const row = ROWS[name];
  const { ours, peer, ratio, range } = compare(row, rounds);
  const isMet = ratio <= row.target && ours.megabytes < (row.memory?.(peer) ?? Infinity);
  if (!isMet) process.exitCode = 1;
  const ratios = `${figure(ratio)} (${range.map(figure).join(" to ")})`;
  const verdict = `${row.target}, ${isMet ? "met" : "missed"}`;
  printRow(row.title, cost(ours), row.beside, cost(peer), ratios, verdict);
}
