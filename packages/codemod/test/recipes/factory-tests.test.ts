// A test may call a factory, but adds none to production code.
import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour } from "../support/index.ts";

const STOP = 'export class Stop { name = ""; sign() { return this.name.toUpperCase(); } }\n';
const ELM = `JSON.parse('{"name":"elm"}')`;
const CAST = `const stop = ${ELM} as Stop;\nconsole.log(stop.name || stop.sign());\n`;
const SWAP = `const stop = ${ELM};\nObject.setPrototypeOf(stop, Stop.prototype);\nconsole.log(stop.sign());\n`;
const only = { recipe: "factory" };

function project(inTest: string, inProduction?: string) {
  const imported = 'import { Stop } from "./stop";\n';
  return {
    "stop.ts": STOP,
    "a.spec.ts": imported + inTest,
    "main.ts": `${inProduction ? imported : ""}import "./a.spec";\n${inProduction ?? ""}`,
  };
}

test("a false cast that only a test has is left", () => {
  expectLeft(project(CAST), "test-only");
});

test("a swap that only a test has gets the copy in place", () => {
  const { changed } = expectRewritten(project(SWAP), { by: "factory" });
  expect(Object.keys(changed)).toEqual(["a.spec.ts"]);
});

test.each([CAST, SWAP])("a test calls the factory that production code needs: %s", (code) => {
  expect(expectRewritten(project(code, code), only).files["a.spec.ts"]).toContain("Stop.from(");
});

describe("a test whose rewrite is planned apart", () => {
  // The getter starts to work, which makes this cast unsafe.
  const READ = `${CAST}if (!stop.name) console.log(stop.initial);`;
  const withGetter = (inTest, inProduction) => ({
    ...project(inTest, inProduction),
    "stop.ts": STOP.replace("sign()", "get initial() { return this.name[0]; } sign()"),
  });
  const UNSAFE = "unsafe factory member-starts-working";

  test("calls the factory of a safe rewrite", () => {
    const expected = { ...only, unsafe: true };
    const { files } = expectSameBehaviour(
      withGetter(READ, CAST),
      `${UNSAFE}, safe factory`,
      expected,
    );
    expect(files["stop.ts"].match(/static /g)).toHaveLength(1);
  });

  test("waits for the factory of an unsafe rewrite", () => {
    const { changed } = expectSameBehaviour(withGetter(CAST, READ), `${UNSAFE}, ${UNSAFE}`, only);
    expect(changed).toEqual({});
  });

  test("gets no factory from a rewrite that is refused", () => {
    // The class is only a type here, and loading its module would close a cycle.
    const files = {
      "stop.ts": `import { PREFIX } from "./load";\nexport const first = PREFIX.length;\n${STOP}`,
      "load.ts": `import type { Stop } from "./stop";\nexport const PREFIX = "";\n${CAST}`,
      "a.spec.ts": `import { Stop } from "./stop";\n${CAST}`,
      "main.ts": 'import "./stop";\nimport "./a.spec";',
    };
    expectLeft(files, "test-only", only);
  });

  test("has no say in which factory production code gets", () => {
    const shown = `${CAST}if (!stop.name) console.log(stop);`;
    const expected = { ...only, unsafe: true };
    const { files } = expectSameBehaviour(
      project(shown, CAST),
      "manual test-only, safe factory",
      expected,
    );
    expect(files["stop.ts"]).not.toContain("fromParsed");
  });
});

test("a test calls the factory that production code needs for a literal", () => {
  const literal = CAST.replace(ELM, '{ name: "oak" }');
  const { files } = expectRewritten(project(CAST, literal), only);
  expect(files["a.spec.ts"]).toContain("Stop.from(");
  expect(files["stop.ts"].match(/static /g)).toHaveLength(1);
});

test("a test gets no second kind of factory", () => {
  const list = `console.log((JSON.parse("[]") as Stop[]).map((stop) => stop.sign()));`;
  const { files } = expectSameBehaviour(project(list, CAST), "manual test-only, safe factory");
  expect(files["stop.ts"]).not.toContain("fromParsed");
});

test("a test's own class gets its factory", () => {
  const files = { "a.spec.ts": STOP + CAST, "main.ts": 'import "./a.spec";' };
  expect(expectRewritten(files, only).files["a.spec.ts"]).toContain("static from(");
});
