// Runs the differential property test, or that of monotonicity, on as many programs as asked for.
import { randomInt } from "node:crypto";
import { startVitest } from "vitest/node";

const words = process.argv.slice(2).filter((word) => word !== "--monotonicity");
const file = words.length < process.argv.length - 2 ? "monotonicity" : "property";
const [count = "10000", seed = String(randomInt(2 ** 31)), ...rest] = words;
// Fewer programs would miss a recipe's share by chance.
if (!/^\d+$/.test(count) || Number(count) < 600 || !/^\d+$/.test(seed) || rest.length > 0) {
  console.error("Usage: npm run test:long -- <count, at least 600> [seed] [--monotonicity]");
  process.exit(2);
}
console.log(`Trying ${count} programs of seed ${seed}.`);
await startVitest("test", [`packages/codemod/test/property/${file}.test.ts`], {
  run: true,
  env: { UNCAST_PROGRAMS: count, UNCAST_SEED: seed },
});
