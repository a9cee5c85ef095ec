import { chmodSync, lstatSync, renameSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { openProject } from "../support/command.ts";
import { migrate } from "../support/index.ts";
import { SHOP, TAGS } from "../support/shop.ts";

const each = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

const outcomesOf = ({ sites }) =>
  Object.fromEntries(sites.map(({ group, outcome, reason }) => [group, reason?.code ?? outcome]));

test.each([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["a byte order mark", (text) => `\uFEFF${text}`],
  ["tabs", (text) => text.replaceAll("  ", "\t")],
  ["four spaces", (text) => text.replaceAll("  ", "    ")],
  ["single quotes", (text) => text.replaceAll('"', "'")],
  ["no semicolons", (text) => text.replaceAll(";", "")],
  ["no final newline", (text) => text.trimEnd()],
  ["characters past the BMP", (text) => `/* 🫖 é */\n${text}`],
  ["one line with another end", (text) => `${text}// pasted\r\n`],
])("a project saved with %s is rewritten in that form", async (_, save) => {
  const { command, read } = openProject({}, each(SHOP, save));
  await command(["migrate"]);
  const { files } = migrate(SHOP);
  expect(files).not.toEqual(SHOP);
  expect(Object.keys(SHOP).map(read)).toEqual(Object.values(files).map(save));
});

test.skipIf(process.platform === "win32")("links, modes and odd paths survive", async () => {
  const { folder, report, read } = openProject(TAGS);
  const at = (name) => path.join(folder, name);
  renameSync(at("tags"), at("[id] é"));
  chmodSync(at("[id] é/main.ts"), 0o755);
  symlinkSync("[id] é/main.ts", at("link.ts"));
  symlinkSync("..", at("[id] é/loop"));

  const { sites } = await report(["migrate", "link.ts"]);
  expect(sites).toMatchObject([{ file: "[id] é/main.ts", written: true }]);
  expect(read("link.ts")).toContain("Tag.text(item)");
  expect(lstatSync(at("link.ts")).isSymbolicLink()).toBe(true);
  expect(statSync(at("[id] é/main.ts")).mode & 0o777).toBe(0o755);
});

test("a site in a file that is not UTF-8 is listed, and its group is left", async () => {
  const bytes = Buffer.from(`// café\n${SHOP["main.ts"]}`, "latin1");
  const { report, snapshot } = openProject(SHOP, { "main.ts": bytes });
  const before = snapshot();
  const result = await report(["migrate", "--unsafe"]);
  expect(outcomesOf(result)).toEqual({ Label: "not-editable" });
  expect(result.skipped).toMatchObject([{ file: "main.ts" }]);
  expect(snapshot()).toEqual(before);
});

describe("a file that is skipped blocks only the group that it may call", () => {
  const caller = 'import { item } from "./main";\nitem.text();\n';
  const swapping = (files, object, role) => {
    const swap = `Object.setPrototypeOf(${object}, ${role}.prototype);\nconsole`;
    return each(files, (text) => text.replace("const", "export $&").replace("console", swap));
  };
  const tags = each(TAGS, (text) =>
    text.replaceAll("text", "caption").replace(/item(?!")/g, "tin"),
  );
  const files = { ...swapping(SHOP, "item", "Label"), ...swapping(tags, "tin", "Tag") };

  test("and with no such file, none is blocked", async () => {
    const result = await openProject(files).report(["migrate"]);
    expect(outcomesOf(result)).toEqual({ Label: "safe", Tag: "safe" });
  });

  test.each([
    ["broken.ts", `${caller}let = = ;`],
    ["deep.js", `${caller}x = ${"[".repeat(5000)}${"]".repeat(5000)};`],
    ["App.vue", `<script setup>\n${caller}</script>`],
    ["App.svelte", `<script>\n${caller}</script>`],
    ["page.astro", `---\n${caller}---`],
    ["page.mdx", caller],
  ])("%s", async (file, text) => {
    const { report, read } = openProject({ ...files, [file]: text });
    const result = await report(["migrate"]);
    expect(result.skipped).toMatchObject([{ file }]);
    expect(outcomesOf(result)).toEqual({ Label: "unread-caller", Tag: "safe" });
    expect(read("label.ts")).toBe(SHOP["label.ts"]);
  });
});
