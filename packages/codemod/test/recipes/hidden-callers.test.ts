import { describe, expect, test } from "vitest";
import {
  COMPILER_OPTIONS,
  expectLeft,
  expectRewritten,
  migrate,
  expectSameBehaviour,
} from "../support/index.ts";

const TABLE = `new Proxy({ tea: 2 }, { get: (target, key) => target[key] ?? 0 })`;
const LAZY = `class Mailer { send() { return "sent"; } }
let instance;
const mailer = new Proxy({}, {
  get(_target, key) {
    instance ??= new Mailer();
    const value = instance[key];
    return typeof value === "function" ? value.bind(instance) : value;
  },
});
module.exports = { mailer };
`;

describe("a template", () => {
  function component(metadata, others = {}) {
    return {
      "tsconfig.json": JSON.stringify({
        compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: true },
      }),
      "node_modules/ui/index.js": "exports.View = () => () => {};",
      "node_modules/ui/index.d.ts": "export function View(metadata: object): ClassDecorator;",
      "main.ts": `
        import { View } from "ui";
        const MARKUP = "<b>{{ stock.milk }}</b>";
        @View(${metadata})
        class Shelf {
          title = "Shelf";
          stock = new Proxy({} as Record<string, number>, {
            get: (target, key: string) => target[key] ?? 0,
          });
        }
        console.log(new Shelf().stock.milk);
      `,
      ...others,
    };
  }

  test.each([
    `<p>{{ stock["milk"] }}</p>`,
    `<app-row [items]="stock"></app-row>`,
    `<p *ngIf="stock | anyLeft"></p>`,
    `@if (stock.milk > 0) { <p>Some</p> }`,
    `@let milk = stock.milk;`,
  ])("may read a field in %s", (markup) => {
    expectLeft(component(`{ template: \`${markup}\` }`), "unread-caller");
  });

  test("is reported at its own file and line", () => {
    const page = { "shelf.html": "<h1>{{ title }}</h1>\n<p>{{ stock.milk }}</p>\n" };
    const { sites } = expectLeft(
      component(`{ templateUrl: "./shelf.html" }`, page),
      "unread-caller",
    );
    expect(sites[0].reason).toMatchObject({ file: "shelf.html", line: 2 });
  });

  test.each([`{ template: MARKUP }`, `{ host: { "[hidden]": "stock.milk === 0" } }`])(
    "may be given as %s",
    (metadata) => {
      expectLeft(component(metadata), "unread-caller");
    },
  );

  test("of another component may read an injected service", () => {
    const other = `import { View } from "ui";
      @View({ template: "{{ shelf.stock.milk }}" }) export class Page { shelf: unknown; }`;
    expectLeft(component("{}", { "page.ts": other }), "unread-caller");
  });

  test("does not use a name in its prose or markup", () => {
    expectRewritten(component(`{ template: '<p class="stock">In stock: {{ title }}</p>' }`), {
      by: "default-value",
      assumes: "no-outside-holder",
    });
  });
});

describe("a classic script's global", () => {
  const script = { "main.js": `var stock = ${TABLE};\nconsole.log(stock.milk);\n` };

  test.each([
    ["index.html", `<script>alert(stock.milk)</script>`],
    ["index.html", `<button onclick="alert(stock.milk)">Count</button>`],
    ["views/shop.ejs", `<a href="javascript:alert(stock.milk)">Count</a>`],
    ["other.js", `alert(window.stock.milk);`],
    ["other.js", `export const milk = stock.milk;`],
    ["other.js", `document.body.innerHTML = '<a onclick="alert(stock.milk)">Count</a>';`],
    ["other.js", `setTimeout("alert(stock.milk)", 10);`],
    ["other.js", `new Function("return stock.milk")();`],
  ])("may be read by %s: %s", (name, text) => {
    expectLeft({ ...script, [name]: text }, "unread-caller");
  });

  test("is rewritten where the page has the name only as prose", () => {
    const page = `<script src="main.js"></script><p class="stock">In stock</p>`;
    expectRewritten({ ...script, "index.html": page }, { by: "default-value" });
  });
});

describe("a local variable", () => {
  const inFunction = (code) => ({
    "main.js": `function count(code, shop) {\n  const stock = ${TABLE};\n  ${code}\n}\nconsole.log(count("stock.milk", {}));\n`,
  });

  test.each([`return eval(code);`, `return eval("stock.milk");`, `with (shop) return stock.milk;`])(
    "may be reached by %s",
    (code) => {
      expectLeft(inFunction(code), "unread-caller");
    },
  );

  test.each([`eval("1 + 1")`, `new Function("stock", "return 1")()`])(
    "is out of reach of %s",
    (code) => {
      expectRewritten(inFunction(`return stock.milk + ${code};`), { by: "default-value" });
    },
  );
});

describe("an export", () => {
  const module = { "utils/stock.js": `export const stock = ${TABLE};\n` };

  test.each([
    { "main.js": `export const milk = stock.milk;` },
    { "App.vue": `<template>{{ stock.milk }}</template>` },
    {
      "auto-imports.d.ts": `export {};\ndeclare global { const stock: Record<string, number>; }`,
      "main.ts": `export const milk = stock.milk;`,
    },
  ])("may be imported automatically in %j", (files) => {
    expectLeft({ ...module, ...files }, "unread-caller");
  });

  test.each([
    `const load = require.context("./utils"); for (const key of load.keys()) console.log(load(key).stock.milk);`,
    `const load = require.context("./utils", true, /^\\.\\/\\w+$/); for (const key of load.keys()) console.log(load(key).stock.milk);`,
    `for (const one of Object.values(import.meta.glob("./utils/*.{js,ts}", { eager: true }))) console.log(one.stock.milk);`,
    `for (const load of Object.values(import.meta.glob("./**/*.js"))) load().then((one) => console.log(one.stock.milk));`,
    "export const milk = async (name) => (await import(`@/utils/${name}.js`)).stock.milk;",
  ])("is followed through %s", (code) => {
    expectLeft({ ...module, "main.js": code }, "mixed-values");
  });

  test("is not loaded by a context whose filter passes its file over", () => {
    const main = `const load = require.context(".", true, /\\.spec\\.js$/); for (const key of load.keys()) console.log(load(key).stock.milk);`;
    expect(migrate({ ...module, "main.js": main }).sites).toMatchObject([{ outcome: "safe" }]);
  });

  test("is lost in a glob that picks from each module", () => {
    const main = `export const all = import.meta.glob("./utils/*.js", { import: "stock" });`;
    expectLeft({ ...module, "main.js": main }, "unread-caller");
  });

  const loading = (path) => ({
    "shelves/top.js": `module.exports = ${TABLE};\n`,
    "labels/top.js": `module.exports = { milk: "Milk" };\n`,
    "main.js": `const path = require("node:path");
const load = (name) => require(${path});
console.log(load("top").milk, require("./shelves/top").milk);\n`,
  });

  test.each([
    `path.join(__dirname, "shelves", name)`,
    `path.resolve("shelves", name + ".js")`,
    "`${__dirname}/shelves/${name}`",
    `["./shelves", name].join("/")`,
  ])("that is the whole module may be loaded from %s", (path) => {
    expectSameBehaviour(loading(path), "manual mixed-values");
  });

  test("is not loaded from another folder", () => {
    expectRewritten(loading(`path.join(__dirname, "labels", name)`), { by: "default-value" });
  });
});

describe("a module that a test substitutes keeps its exports' names", () => {
  const modules = {
    "lib/mailer.js": LAZY,
    "lib/signup.js": `const { mailer } = require("./mailer");\nexports.signUp = () => mailer.send();\n`,
    "main.js": `console.log(require("./lib/signup").signUp());\n`,
  };
  const STUB = `{ mailer: { send: () => "stub" } }`;

  test.each([
    ["test/a.js", `require("proxyquire").noCallThru()("../lib/signup", { "./mailer": ${STUB} });`],
    [
      "test/a.mjs",
      `import esmock from "esmock";\nconst stubs = { "../lib/mailer.js": ${STUB} };\nawait esmock("../lib/signup.js", stubs);`,
    ],
    ["test/a.js", `require("testdouble").replace("../lib/mailer", ${STUB});`],
    ["lib/__mocks__/mailer.js", `module.exports = ${STUB};`],
  ])("%s: %s", (name, text) => {
    expectSameBehaviour({ ...modules, [name]: text }, "safe adapter");
  });

  test("in the loader's cache", () => {
    const stub = `require.cache[require.resolve("./lib/mailer")] = { loaded: true, exports: ${STUB} };\n`;
    expectSameBehaviour({ ...modules, "main.js": stub + modules["main.js"] }, "safe adapter");
  });

  test("by assignment", () => {
    const stub = `require("./lib/mailer").mailer = { send: () => "stub" };\n`;
    expectSameBehaviour({ ...modules, "main.js": stub + modules["main.js"] }, "safe adapter");
  });

  test.each([
    `require("rewire")("../lib/signup").__set__("mailer", { send() {} });`,
    `require("sinon").stub(require("../lib/mailer"), "mailer").value({ send() {} });`,
  ])("or is left: %s", (text) => {
    const files = { ...modules, "test/a.js": text };
    expectLeft(files, text.includes("rewire") ? "unread-caller" : "escapes");
  });

  test("and with no such test is renamed", () => {
    expectRewritten(modules, { by: "lazy-getter" });
  });
});
