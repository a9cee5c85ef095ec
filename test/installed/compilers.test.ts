import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { openProject } from "../../packages/codemod/test/support/command.ts";
import { makeFolder } from "../../packages/codemod/test/support/project.ts";

const PROXY = `
  class Lamp {
    shine() {
      return "bright";
    }
  }
  function dim(lamp: Lamp): Lamp {
    return new Proxy({} as Lamp, { get: (_, key) => (lamp as any)[key].bind(lamp) });
  }
  console.log(dim(new Lamp()).shine());
  export {};
`;

const DATA = `
  class Lamp {
    level = "";
    shine() {
      return this.level;
    }
  }
  const lamp = JSON.parse('{"level":"bright"}');
  lamp.__proto__ = Lamp.prototype;
  console.log(lamp.shine());
  export {};
`;

const spotlight = (ending: string) => ({
  "lamp.ts": 'export class Lamp {\n  level = "bright";\n}\n',
  "spot.ts": `
    import { Lamp } from "./lamp";
    class Spot extends Lamp {
      shine() {
        return this.level.trim();
      }
    }
    ${ending}
  `,
});

const MAKE = `export function make(): any {
  const lamp = new Lamp();
  (lamp as any).__proto__ = Spot.prototype;
  return lamp;
}`;
const MAIN = 'import { make } from "./make";\nconsole.log(make().shine());\n';

const ASSIGNED = {
  ...spotlight("export = Spot;"),
  "make.ts": `import { Lamp } from "./lamp";\nimport Spot = require("./spot");\n${MAKE}\n`,
  "main.ts": MAIN,
};
const UNEXPORTED = { ...spotlight(MAKE), "main.ts": MAIN.replace("./make", "./spot") };

/** Installs the version, and gives a way to migrate a program that it compiles before and after. */
function useTypeScript(version: string) {
  const home = makeFolder({ "package.json": "{}" });
  beforeAll(() => {
    execFileSync(
      "npm",
      ["install", "--ignore-scripts", "--no-audit", "--prefer-offline", `typescript@${version}`],
      { cwd: home },
    );
  });
  afterAll(() => rmSync(home, { recursive: true }));

  return async (files, options) => {
    const compilerOptions = {
      strict: true,
      outDir: "out",
      types: [],
      skipLibCheck: true,
      ...options,
    };
    const { folder, report } = openProject(files, {
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "test-globals.d.ts": "",
    });
    symlinkSync(path.join(home, "node_modules"), path.join(folder, "node_modules"), "junction");
    const node = (file: string) =>
      execFileSync(process.execPath, [file], { cwd: folder, encoding: "utf8" });
    const output = () => node("node_modules/typescript/bin/tsc") + node("out/main.js");
    expect(output()).toBe("bright\n");
    const { sites, skipped } = await report(["migrate"]);
    // A compiler that could not be used would be named here.
    expect(skipped).toEqual([]);
    expect(output()).toBe("bright\n");
    return { site: sites[0], main: readFileSync(path.join(folder, "main.ts"), "utf8") };
  };
}

describe("TypeScript 4.9", () => {
  const migrate = useTypeScript("4.9.5");

  it.each([
    ["no target", { lib: ["es2020", "dom"] }, PROXY, "private readonly"],
    [
      "no helpers",
      { target: "es2020", module: "commonjs", noEmitHelpers: true },
      PROXY,
      "private readonly",
    ],
    ["the ES5 library", {}, DATA, "Object.getOwnPropertyNames"],
  ])("compiles a rewrite with %s", async (_, options, program, form) => {
    expect((await migrate(program, options)).main).toContain(form);
  });

  it("gets `import = require` where it has no esModuleInterop", async () => {
    const { main } = await migrate(ASSIGNED, { target: "es2020", module: "commonjs" });
    expect(main).toContain('import Spot = require("./spot");');
  });
});

describe.each(["5.9.3", "7.1.2"])("TypeScript %s", (version) => {
  const migrate = useTypeScript(version);
  const options = { target: "es2022", module: "node16", declaration: true };

  it("refuses a rewrite only where its declarations cannot be emitted", async () => {
    expect((await migrate(UNEXPORTED, options)).site.written).toBe(true);
    const { site } = await migrate(UNEXPORTED, { ...options, isolatedDeclarations: true });
    expect(site.reason).toMatchObject({
      code: "type-error",
      message: expect.stringMatching(/TS90\d\d/),
    });
  });
});
