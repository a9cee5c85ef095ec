import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";

/** A project: each file's path from the root, and its text. */
export type Files = Record<string, string>;

export const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  lib: ["es2023"],
  types: [],
  jsx: "react",
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

// Checking starts three times as fast with these few globals as with the DOM's.
const GLOBALS = `
declare var console: Record<"log" | "info" | "warn" | "error", (...values: unknown[]) => void>;
declare function structuredClone<T>(value: T): T;
declare function setTimeout(callback: (...values: never[]) => void, delay?: number): number;
declare function queueMicrotask(callback: () => void): void;
`;

/** Adds a private `package.json` and a strict `tsconfig.json`, unless the project has its own. */
export function withDefaults(files: Files): Files {
  const config = files["tsconfig.json"];
  const hasGlobals = config !== undefined && (!config.includes('"lib"') || /"dom"/i.test(config));
  return {
    "package.json": '{ "private": true }\n',
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    ...(!hasGlobals && { "test-globals.d.ts": GLOBALS }),
    ...files,
  };
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
}

export function makeFolder(files: Record<string, string | Uint8Array>) {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), "uncast-test-")));
  writeFiles(folder, files);
  return folder;
}

/** Saves exactly these files in a new folder, for as long as the synchronous `use` takes. */
export function inFolder<T>(
  files: Record<string, string | Uint8Array>,
  use: (folder: string) => T,
) {
  const folder = makeFolder(files);
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Strips the indentation that a template literal takes from the test around it. */
export function dedent(text: string) {
  if (!text.startsWith("\n")) return text;
  const indents = text.match(/^ *(?=\S)/gm) ?? [];
  const indent = Math.min(...indents.map((spaces) => spaces.length), 80);
  return text
    .slice(1)
    .replace(new RegExp(`^ {0,${indent}}`, "gm"), "")
    .replace(/ +$/, "");
}

/** A lone text is `main.ts`. A text that starts with a line break is dedented. */
export function asFiles(project: Files | string): Files {
  const files = typeof project === "string" ? { "main.ts": project } : project;
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, dedent(text)]));
}

/** The files as a failure's message shows them. */
export function listing(files: Files) {
  return Object.entries(files)
    .map(([name, text]) => `\n-- ${name} --\n${text}`)
    .join("");
}
