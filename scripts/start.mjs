// With no arguments, shows the lint findings and the migration of the example project.
// With arguments, runs `uncast-codemod` with them in the folder where npm was called.
import { spawnSync } from "node:child_process";
import path from "node:path";

const root = path.dirname(import.meta.dirname);
const example = path.join(root, "examples/shop");

function codemod(args, cwd) {
  const bin = path.join(root, "packages/codemod/dist/bin.js");
  return spawnSync(process.execPath, [bin, ...args], { cwd, stdio: "inherit" }).status ?? 2;
}

async function lint(cwd) {
  const { ESLint } = await import("eslint");
  const { default: parser } = await import("@typescript-eslint/parser");
  const { default: uncast } = await import("../packages/eslint-plugin/dist/index.js");
  const parserOptions = { projectService: true, tsconfigRootDir: cwd };
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [
      uncast.configs.recommendedTypeChecked,
      { files: ["**/*.ts"], languageOptions: { parser, parserOptions } },
    ],
  });
  const formatter = await eslint.loadFormatter("stylish");
  return formatter.format(await eslint.lintFiles("src"));
}

const args = process.argv.slice(2);
if (args.length > 0) {
  process.exitCode = codemod(args, process.env.INIT_CWD ?? process.cwd());
} else {
  console.log("examples/shop$ eslint src");
  console.log(await lint(example));
  console.log("examples/shop$ uncast-codemod migrate --dry-run\n");
  // This repository's own ESLint config ignores the example.
  process.exitCode = codemod(["migrate", "--dry-run", "--no-eslint-config"], example);
}
