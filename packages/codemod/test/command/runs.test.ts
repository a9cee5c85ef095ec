import { applyPatch, parsePatch } from "diff";
import { describe, expect, test } from "vitest";
import { openProject } from "../support/command.ts";
import { SHARED_SWAP, SHOP, TAGS } from "../support/shop.ts";

const placesOf = ({ sites }) => sites.map(({ file, line }) => `${file}:${line}`);

test("check lists the sites and writes nothing, and exits with 0 once they are gone", async () => {
  const { command, snapshot, read } = openProject(SHOP);
  const before = snapshot();
  const found = await command(["check"]);
  expect([found.status, found.stderr, snapshot()]).toEqual([1, "", before]);
  expect(found.stdout).toContain("main.ts:5:22  no-false-cast");
  expect(found.stdout).toContain("npx uncast-codemod migrate --dry-run");

  expect((await command(["migrate"])).status).toBe(0);
  expect(read("main.ts")).toContain("Label.text(item)");
  expect(await command(["check"])).toEqual({ status: 0, stdout: "No sites found.\n", stderr: "" });
});

test("--dry-run writes nothing, and prints the patch that migrate applies", async () => {
  const { command, snapshot, read } = openProject(SHOP);
  const before = snapshot();
  const { status, stdout } = await command(["migrate", "--dry-run"]);
  expect([status, snapshot()]).toEqual([0, before]);

  await command(["migrate"]);
  const patches = parsePatch(stdout.slice(0, stdout.indexOf("\nWould be rewritten")));
  const names = patches.map((patch) => patch.newFileName.slice("b/".length));
  expect(names).toEqual(["label.ts", "main.ts"]);
  expect(patches.map((patch, i) => applyPatch(SHOP[names[i]], patch))).toEqual(names.map(read));
});

test("a site that is left has a reason, a place and advice, and migrate exits with 0", async () => {
  const { command, report } = openProject({ ...SHOP, "pack.ts": SHARED_SWAP });
  const { sites } = await report(["migrate"]);
  expect(sites).toMatchObject([
    { file: "main.ts", written: true, changedFiles: ["label.ts", "main.ts"], reason: null },
    { file: "pack.ts", written: false, outcome: "manual", reason: { file: "pack.ts" } },
  ]);
  expect(sites[1].reason.advice).toMatch(/\w/);
  const { status, stdout } = await command(["migrate"]);
  expect(status).toBe(0);
  expect(stdout).toContain("What to do: ");
  expect(stdout).not.toContain("npx uncast-codemod migrate");
});

test("a site in a very long line is marked within 80 columns", async () => {
  const text = `${"a();".repeat(900)}Object.setPrototypeOf(a, b);${"b();".repeat(900)}`;
  const lines = (await openProject({ "long.ts": text }).command(["check"])).stdout.split("\n");
  const index = lines.findIndex((line) => line.includes("^^^"));
  const [code, mark] = lines.slice(index - 1);
  expect(code.slice(mark.indexOf("^"), mark.length)).toBe("Object.setPrototypeOf");
  expect(code.length).toBeLessThanOrEqual(80);
});

test("--strict adds the strict rules, and a disable comment takes a site away", async () => {
  const { report } = openProject({
    ...SHOP,
    "main.ts": SHOP["main.ts"].replace(
      "console",
      "// eslint-disable-next-line uncast/no-false-cast\n$&",
    ),
    "borrow.ts": 'import { Label } from "./label";\nLabel.prototype.text.call({ name: "a" });\n',
  });
  expect(placesOf(await report(["check"]))).toEqual([]);
  expect(placesOf(await report(["check", "--strict"]))).toEqual(["borrow.ts:2"]);
});

describe("of two groups", () => {
  const files = { ...SHOP, ...TAGS, "more.ts": SHOP["main.ts"] };

  test.each([
    [["tags"], ["tags/main.ts:5"]],
    [["--class", "Tag"], ["tags/main.ts:5"]],
    [["main.ts:5"], ["main.ts:5", "more.ts:5"]],
    [["main.ts:5:22"], ["main.ts:5", "more.ts:5"]],
    [["main.ts:4"], []],
    [["tags", "--class", "Label"], []],
  ])("%j rewrites %j", async (args, expected) => {
    const { report, read } = openProject(files);
    expect(placesOf(await report(["migrate", ...args]))).toEqual(expected);
    const rewritten = ["main.ts", "more.ts", "tags/main.ts"].filter((x) => read(x) !== files[x]);
    expect(rewritten.map((name) => `${name}:5`)).toEqual(expected);
  });

  test("check lists only the selected sites, from the current folder", async () => {
    const { report } = openProject(files);
    expect(placesOf(await report(["check", "../main.ts", "."], { cwd: "tags" }))).toEqual([
      "../main.ts:5",
      "main.ts:5",
    ]);
  });

  test.each([
    ["Lable", 'Nothing in the project is named "Lable". Did you mean Label?'],
    ["Invoice", 'Nothing in the project is named "Invoice".'],
    ["label", 'No site belongs to "label". Did you mean Label?'],
  ])("--class %s is a mistake, not a clean run", async (name, message) => {
    const result = await openProject(files).command(["check", "--class", name]);
    expect(result).toEqual({ status: 2, stdout: "", stderr: `error: ${message}\n` });
  });
});

test.each([
  ["tsconfig.json", '{\n"include": [', /^error: tsconfig\.json:2: .*\n$/],
  ["package.json", "x\n{\n}\n", /^error: package\.json: It cannot be parsed: .*\n$/],
])("a broken %s ends the run with one line, and no file changed", async (name, text, message) => {
  const { command, snapshot } = openProject(SHOP, { [name]: text });
  const before = snapshot();
  const { status, stdout, stderr } = await command(["migrate"]);
  expect([status, stdout, snapshot()]).toEqual([2, "", before]);
  expect(stderr).toMatch(message);
});

test("a failing --verify exits with 1, and a script still gets its report", async () => {
  const script = 'process.exit(+require("fs").readFileSync("main.ts").includes("Label.text"));';
  const { command, snapshot } = openProject({ ...SHOP, "verify.cjs": script });
  const before = snapshot();
  const args = ["migrate", "--verify", "node verify.cjs", "--format", "json"];
  const { status, stdout } = await command(args);
  expect([status, snapshot()]).toEqual([1, before]);
  expect(JSON.parse(stdout).sites).toMatchObject([{ outcome: "safe", written: false }]);
});

test.each([
  ["notes.txt", "It is not JavaScript or TypeScript."],
  ["gen/a.ts", "It is ignored."],
  ["gen", "It holds no JavaScript or TypeScript that is not ignored or built."],
  ["item.js", "It is built from item.ts."],
])("the path %s, which selects no code, is not passed off as clean", async (file, message) => {
  const more = { ".gitignore": "gen", "gen/a.ts": "", "notes.txt": "", "item.js": "" };
  const { skipped } = await openProject({ ...SHOP, ...more }).report(["check", file]);
  expect(skipped).toEqual([{ file, message }]);
});
