import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../src/report/diff.ts";

const patchOf = (before: string, after: string) =>
  `${unifiedDiff({ path: "a.ts", before, after }).join("\n")}\n`;

test("shows three lines around each change", () => {
  const before = [..."abcdefghijklm"].join("\n");
  expect(patchOf(before, before.replace("b", "B").replace("m", "m\n")).split("\n")).toEqual([
    ...["--- a/a.ts", "+++ b/a.ts", "@@ -1,5 +1,5 @@", " a", "-b", "+B", " c", " d", " e"],
    ...["@@ -10,4 +10,4 @@", " j", " k", " l", "-m", "\\ No newline at end of file", "+m", ""],
  ]);
});

test("turns the old text into the new", () => {
  const text = fc
    .array(fc.constantFrom("a\n", "b\n", "c\r\n", "\n", "d"), { maxLength: 900, size: "max" })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, patchOf(before, after), { autoConvertLineEndings: false })).toBe(
        after,
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("stays minimal in a file with thousands of changes", () => {
  const before = Array.from(
    { length: 3000 },
    (_, index) => `keep(${index});\nold(${index});\n`,
  ).join("");
  const lines = patchOf(before, before.replaceAll("old", "import;\nnew")).split("\n");
  expect(lines.filter((line) => line.startsWith("-old"))).toHaveLength(3000);
  expect(lines.filter((line) => line.startsWith(" keep"))).toHaveLength(3000);
});
