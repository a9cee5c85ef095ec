import { describe, expect, test } from "vitest";
import { expectRewritten } from "../support/index.ts";

const LETTERS = ["a", "b", "c", "d", "e", "f"];

/** Enough imports in order to show that the project sorts them. */
const SORTED = {
  ...Object.fromEntries(LETTERS.map((one) => [`${one}.ts`, `export const ${one} = 1;\n`])),
  "sum.ts": `${LETTERS.map((one) => `import { ${one} } from "./${one}";`).join("\n")}
export const sum = ${LETTERS.join(" + ")};\n`,
};

/** `budget.ts` works out `LIMIT` as it loads, and `setup.ts` runs `setup` as it does. */
function budgeting(limit: string, setup: string) {
  return {
    "account.ts": `export class Account { used = 1; }\n`,
    "config.ts": `export class Config { static limit = 1; }
export let limit = 1;
export function setLimit(value: number) { limit = value; }\n`,
    "budget.ts": `import { Account } from "./account";
${limit}
export class Budget extends Account { left() { return LIMIT - this.used; } }\n`,
    "setup.ts": `${setup}\nexport const ready = true;\n`,
  };
}

const CONFIGURE = `import { Config } from "./config";\nConfig.limit = 7;`;

describe("a new import among sorted ones", () => {
  const mainAfter = (limit: string, setup: string) =>
    expectRewritten({
      ...SORTED,
      ...budgeting(limit, setup),
      "store.ts": `import { Account } from "./account";
import { Budget } from "./budget";
export function open() { return Object.setPrototypeOf(new Account(), Budget.prototype) as Budget; }\n`,
      "main.ts": `import { ready } from "./setup";
import { open } from "./store";
console.log(ready, open().left());\n`,
    }).files["main.ts"];

  test("takes its place if its module reads no setting", () => {
    expect(mainAfter("const LIMIT = Math.PI;", CONFIGURE)).toMatch(/^import { Budget }/);
  });

  test.each([
    [
      "a global of the project",
      "declare const QUOTA: number;\nconst LIMIT = QUOTA;",
      "Object.assign(globalThis, { QUOTA: 7 });",
    ],
    [
      "whether a polyfill is there",
      `const LIMIT = typeof WeakRef === "function" ? 7 : 1;`,
      `console.log("polyfilled");`,
    ],
    [
      "a class's statics by destructuring",
      `import { Config } from "./config";\nconst { limit: LIMIT } = Config;`,
      CONFIGURE,
    ],
    [
      "a module's variables by destructuring",
      `import * as config from "./config";\nconst { limit: LIMIT } = config;`,
      `import { setLimit } from "./config";\nsetLimit(7);`,
    ],
  ])("goes last if its module reads %s", (_what, limit, setup) => {
    expect(mainAfter(limit, setup)).toMatch(/store";\nimport { Budget }/);
  });
});

test("an unused import goes on loading a module that would read a setting later", () => {
  const limit = `import { Config } from "./config";\nexport const LIMIT = Config.limit;`;
  const { files } = expectRewritten({
    ...budgeting(limit, CONFIGURE),
    "report.ts": `import { LIMIT } from "./budget";\nexport const report = () => LIMIT;\n`,
    "main.ts": `import { Account } from "./account";
import { Budget } from "./budget";
import { ready } from "./setup";
import { report } from "./report";
const account = new Account();
Object.setPrototypeOf(account, Budget.prototype);
console.log(ready, account.used, report());\n`,
  });
  expect(files["main.ts"]).toContain(`import "./budget";`);
});
