import { readFileSync } from "node:fs";
import { OBSTACLES } from "@uncast/core";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

test("docs/reasons.md lists every reason code, and no other", () => {
  const source = read("../../core/src/model/reasons.ts");
  const assumptions = /type AssumptionCode =([^;]+);/.exec(source)[1].match(/[a-z-]+/g);
  const listed = read("../../../docs/reasons.md").match(/(?<=^\| `)[a-z-]+/gm);
  const codes = [...assumptions, ...Object.keys(OBSTACLES), "file-changed"];
  expect(listed.toSorted()).toEqual(codes.toSorted());
});
