import { expect, test } from "vitest";
import { campaign } from "./campaign.ts";
import { COUNT, SEED } from "./settings.ts";

/** A product that refused everything would break nothing, so each recipe has a share to reach. */
const SHARES = [
  ["role", "static-helpers", 0.2],
  ["role", "adapter", 0.08],
  ["data", "factory", 0.4],
  ["misshapen", "factory", 0.5],
  ["wrapper", "adapter", 0.25],
  ["singleton", "lazy-getter", 0.05],
  ["client", "explicit-members", 0.2],
  ["tally", "default-value", 0.25],
] as const;

test(`${COUNT} programs of seed ${SEED} do the same once migrated`, { timeout: 0 }, () => {
  const { counts, faults } = campaign(COUNT, SEED);
  if (process.env.UNCAST_PROGRAMS) console.table(counts);
  expect(faults.length, faults.slice(0, 10).join("\n\n")).toBe(0);
  for (const [kind, recipe, share] of SHARES) {
    const { programs, [recipe]: rewritten = 0 } = counts[kind];
    expect(rewritten / programs, `the share of ${kind} by ${recipe}`).toBeGreaterThan(share);
  }
});
