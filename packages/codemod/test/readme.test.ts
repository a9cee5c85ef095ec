import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openProject } from "./support/command.ts";

test("the README's first example is what `migrate` writes", async () => {
  const readme = readFileSync(new URL("../../../README.md", import.meta.url), "utf8");
  const [, diff] = /^```diff\n([^]*?)^```/m.exec(readme);
  const without = (mark) =>
    diff.replace(new RegExp(`^[${mark}].*\n`, "gm"), "").replace(/^./gm, "");
  const project = openProject(
    {},
    { "main.mts": without("+"), "tsconfig.json": "{}", "test-globals.d.ts": "" },
  );
  await project.command(["migrate"]);
  expect(project.read("main.mts")).toBe(without("-"));
});
