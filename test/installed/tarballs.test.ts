import fs from "node:fs";
import { createRequire } from "node:module";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { itAdoptsTheRules } from "./adoption.ts";
import { useClone } from "./clone.ts";
import { itLintsComponents } from "./components.ts";
import { CHECKOUT, Consumer } from "./consumer.ts";
import { itShowsSquiggles, useLanguageServer } from "./editor.ts";
import { itDoesTheMainJob, JAVASCRIPT, TSCONFIG, TYPESCRIPT } from "./main-job.ts";
import { itRunsUnderOxlint } from "./oxlint.ts";
import { blocksUnder, configFor } from "./manual.ts";

const [PACK, INSTALL] = blocksUnder("install.md", "From tarballs");
const PARSER = "@typescript-eslint/parser@8.74.0";

const packer = new Consumer({ UNCAST: useClone().folder, TOOLS: `${CHECKOUT}/node_modules/.bin` });
beforeAll(() => packer.run(PACK));
afterAll(() => packer.remove());
const languageServer = useLanguageServer();

function useInstall(command) {
  const consumer = new Consumer();
  beforeAll(async () => {
    fs.cpSync(packer.path("vendor"), consumer.path("vendor"), { recursive: true });
    await consumer.run(command);
  });
  afterAll(() => consumer.remove());
  return consumer;
}

describe.each([
  ["eslint-plugin-uncast", "."],
  ["uncast-codemod", "transforms/migrate.cjs"],
])("the tarball of %s", (name, entry) => {
  const tarball = `vendor/${name}-*.tgz`;

  it("is clean under publint and attw", async () => {
    const { output } = await packer.run(`"$TOOLS/publint" run --strict ${tarball}`);
    expect(output).toContain("All good!");
    const types = await packer.run(`"$TOOLS/attw" ${tarball} --entrypoints ${entry}`);
    expect(types.output).toContain("No problems found");
  });

  it("has its README and licences, and no sources", async () => {
    const { stdout } = await packer.run(`tar -tzf ${tarball}`);
    expect(stdout).toContain("package/README.md\n");
    expect(stdout).toContain("package/LICENSE\n");
    expect(stdout).not.toMatch(/^package\/(?:src|test)\//m);
    const notices = await packer.run(`tar -xzOf ${tarball} package/dist/THIRD-PARTY-NOTICES.txt`);
    expect(notices.stdout).toMatch(/^\S+ [\d.]+ \(MIT\)\n\n[^]*Permission is hereby granted/m);
  });
});

describe("with npm, ESLint 10 and TypeScript 6", () => {
  const tools = `eslint@10 typescript@6.0 ${PARSER} jscodeshift@17.4`;
  const components = "vue-eslint-parser@10.5 svelte-eslint-parser@1.13 svelte@5";
  const consumer = useInstall(`${INSTALL.trim()} ${tools} ${components}`);

  itDoesTheMainJob(consumer, { program: TYPESCRIPT, config: "TypeScript" });
  itShowsSquiggles(consumer, "TypeScript", languageServer);
  itAdoptsTheRules(consumer);
  itLintsComponents(consumer);

  it("has types that fit a type-checked config", async () => {
    const { "eslint.config.mjs": config } = configFor("TypeScript");
    const misspelt = "// @ts-expect-error\nuncast.configs.recomended;\n";
    consumer.reset({ ...TSCONFIG, "src/config.mts": config + misspelt });
    expect((await consumer.bin("tsc --noEmit")).output).toBe("");
  });
});

describe("with pnpm, ESLint 9, TypeScript 5.9 and a CommonJS config", () => {
  const add = INSTALL.trim().replace("npm install", "pnpm add");
  const consumer = useInstall(`${add} eslint@9 typescript@5.9 ${PARSER} jscodeshift@17.4`);

  itDoesTheMainJob(consumer, { program: TYPESCRIPT, config: "CommonJS" });
  itShowsSquiggles(consumer, "CommonJS", languageServer);
});

describe("with ESLint 8.57, TypeScript 4.9 and an .eslintrc", () => {
  const tools = "eslint@8.57 typescript@4.9 @typescript-eslint/parser@5.62 jscodeshift@17.4";
  const consumer = useInstall(`${INSTALL.trim()} ${tools}`);

  itDoesTheMainJob(consumer, { program: TYPESCRIPT, config: ".eslintrc" });
});

describe("with TypeScript 7 beside 6", () => {
  const [compilers] = blocksUnder("install.md", "TypeScript 7");
  const consumer = useInstall(`${compilers}${INSTALL.trim()} eslint@10 ${PARSER} jscodeshift@17.4`);

  itDoesTheMainJob(consumer, { program: TYPESCRIPT, config: "TypeScript" });

  it("builds with version 7", async () => {
    const { stdout } = await consumer.run("node node_modules/typescript7/bin/tsc --version");
    expect(stdout).toMatch(/^Version 7\./);
  });
});

describe("the plugin alone, with npm, ESLint 9 and oxlint", () => {
  const consumer = useInstall(
    "npm install --save-dev ./vendor/eslint-plugin-*.tgz eslint@9 oxlint@1.99",
  );

  itRunsUnderOxlint(consumer);

  it("lints JavaScript where no TypeScript is installed", async () => {
    consumer.reset({ ...JAVASCRIPT.files, ...configFor("JavaScript") });
    const inside = createRequire(consumer.path("node_modules/eslint-plugin-uncast/"));
    expect(() => inside.resolve("typescript")).toThrow(/Cannot find module/);
    expect(await consumer.lint("src")).toEqual([JAVASCRIPT.finding]);
  });
});
