import { exec } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { vi } from "vitest";
import { writeFiles } from "../../packages/codemod/test/support/project.ts";

export const CHECKOUT = path.join(import.meta.dirname, "../..");

// An install with cold caches, on a busy machine.
vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

// The machine may have no pnpm of its own.
const PNPM = 'pnpm() { npx -y pnpm@10.34.10 "$@"; }';

const FROM_THE_TEST_RUN =
  /^(?:npm_(?:package|lifecycle|command|execpath|config_(?:local_prefix|user_agent|loglevel))|NODE_(?:ENV|PATH)$|INIT_CWD$|VITEST|FORCE_COLOR$)/;

/** A user's shell: nothing from the package manager and test runner that started this process. */
export function usersEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !FROM_THE_TEST_RUN.test(name));
  const folders = process.env.PATH.split(path.delimiter);
  return {
    ...Object.fromEntries(kept),
    PATH: folders.filter((folder) => !folder.includes("node_modules")).join(path.delimiter),
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
}

/** A project outside the checkout, and a shell in it. */
export class Consumer {
  folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "uncast-consumer-")));
  variables;

  constructor(variables = {}) {
    this.variables = variables;
    this.write({ "package.json": '{ "name": "consumer", "private": true }\n' });
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  /** Starts over with these files, and keeps what is installed. */
  reset(files) {
    const stays = /^(?:node_modules|vendor|package(?:-lock)?\.json|pnpm-.*)$/;
    for (const name of fs.readdirSync(this.folder)) if (!stays.test(name)) this.remove(name);
    this.write(files);
  }

  path(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  /** Rejects, with all that the script printed, unless it exits with `expected`. */
  run(script, expected = 0) {
    const env = { ...usersEnvironment(), ...this.variables };
    const options = { cwd: this.folder, env, maxBuffer: Infinity };
    return new Promise((resolve, reject) => {
      exec(`set -e; ${PNPM}; ${script}`, options, (error, stdout, stderr) => {
        const status = error ? error.code : 0;
        const output = stripVTControlCharacters(stdout + stderr);
        if (status === expected) resolve({ stdout, output });
        else reject(new Error(`\`${script}\` exited with ${status}, not ${expected}:\n${output}`));
      });
    });
  }

  /** Runs a program that is installed here, and never one from the registry. */
  bin(command, expected = 0) {
    return this.run(`node_modules/.bin/${command}`, expected);
  }

  /** "file:line rule" for each finding. */
  async lint(args, expected = 1) {
    const { stdout } = await this.bin(`eslint --format json ${args}`, expected);
    return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, ruleId, message }) =>
          `${path.relative(this.folder, filePath)}:${line} ${ruleId ?? message}`,
      ),
    );
  }

  remove(name = "") {
    fs.rmSync(this.path(name), { recursive: true, force: true });
  }
}
