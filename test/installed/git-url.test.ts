import { createRequire } from "node:module";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { useClone } from "./clone.ts";
import { Consumer } from "./consumer.ts";
import { itFollowsTheGuide } from "./guide.ts";
import { itDoesTheMainJob, JAVASCRIPT, TYPESCRIPT } from "./main-job.ts";
import { blocksUnder } from "./manual.ts";

const clone = useClone();

function useInstall(heading, tools) {
  const consumer = new Consumer({ UNCAST: clone.folder });
  const [command] = blocksUnder("install.md", heading);
  beforeAll(() => consumer.run(`${command.trim()} ${tools} jscodeshift@17.4`));
  afterAll(() => consumer.remove());
  return consumer;
}

describe("from a git URL with npm, ESLint 10 and TypeScript 5.9", () => {
  const tools = "eslint@10 typescript@5.9 @typescript-eslint/parser@8.74.0";
  const consumer = useInstall("From git", tools);

  itDoesTheMainJob(consumer, { program: TYPESCRIPT, config: "TypeScript" });

  it("leaves the project's own compiler in place, beside the codemod's", async () => {
    expect((await consumer.bin("tsc --version")).stdout).toMatch(/^Version 5\.9\./);
    const inside = createRequire(consumer.path("node_modules/eslint-plugin-uncast/"));
    expect(inside("typescript/package.json").version).toMatch(/^6\./);
  });

  itFollowsTheGuide(consumer);
});

describe("from a git URL with pnpm and ESLint 9, in a project without TypeScript", () => {
  const consumer = useInstall("From git with pnpm", "eslint@9");

  itDoesTheMainJob(consumer, { program: JAVASCRIPT, config: "JavaScript" });
});
