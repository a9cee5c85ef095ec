// A method of an injected class has only the callers that name it, until an instance is handed on.
import { expect, test } from "vitest";
import { COMPILER_OPTIONS, expectRewritten, migrate } from "../support/index.ts";

const PACKAGES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: true },
  }),
  "node_modules/@angular/core/index.js": `
    const provided = new Map();
    exports.Injectable = () => () => {};
    exports.register = ({ provide, useClass }) => provided.set(provide, useClass);
    exports.inject = (token) => new (provided.get(token) ?? token)();`,
  "node_modules/@angular/core/index.d.ts": `
    export function Injectable(): ClassDecorator;
    export function register(provider: object): void;
    export function inject<T>(token: abstract new () => T): T;`,
  "node_modules/easel/index.js": `
    exports.Brush = class {};
    exports.BRUSHES = Symbol();
    exports.attach = () => {};`,
  "node_modules/easel/index.d.ts": `
    export abstract class Brush { abstract paint(shape: object): void; }
    export const BRUSHES: symbol;
    export function attach(brush: object): void;`,
};

const painting = (code, member = "") => ({
  ...PACKAGES,
  "main.ts": `
    import { inject, Injectable, register } from "@angular/core";
    import { attach, Brush, BRUSHES } from "easel";
    class Shape { x = 0; }
    class Disc extends Shape { r = 2; radius() { return this.r; } }
    @Injectable()
    export class Painter {
      ${member}
      paint(shape: Shape) { console.log((shape as Disc).radius()); }
    }
    inject(Painter).paint(new Disc());
    ${code}`,
});

test.each([
  ["is held by another service", "@Injectable() class Studio { painter = inject(Painter); }"],
  ["is provided for a name", 'register({ provide: "painter", useClass: Painter });'],
  ["is provided for itself", "register({ provide: Painter, useClass: Painter });"],
])("a parameter is narrowed where the service %s", (_, code) => {
  expectRewritten(painting(code), { by: "narrow-type" });
});

test("a parameter is narrowed where only a test hands the service on", () => {
  const spec = `import { attach } from "easel"; import { Painter } from "./main"; attach(new Painter());`;
  expectRewritten({ ...painting(""), "main.spec.ts": spec }, { by: "narrow-type" });
});

test.each([
  ["hands itself to a dependency", "", "start() { attach(this); }"],
  ["hands itself over in options", "", "start() { attach({ brush: this }); }"],
  ["is handed to a dependency", "attach(inject(Painter));", ""],
  [
    "is handed over from a field",
    "@Injectable() class Studio { constructor(public painter: Painter) {} open() { attach(this.painter); } }",
    "",
  ],
  ["is provided for a dependency's class", "register({ provide: Brush, useClass: Painter });", ""],
  [
    "is provided for a dependency's token",
    "register({ provide: BRUSHES, useClass: Painter });",
    "",
  ],
  [
    "is provided for another class",
    `abstract class Port { abstract paint(shape: Shape): void; }
    register({ provide: Port, useClass: Painter });
    inject(Port).paint(new Shape());`,
    "",
  ],
  [
    "passes for an unrelated class",
    `class Pencil { paint(shape: Shape) { console.log(shape.x); } }
    const sketch = (tool: Pencil) => tool.paint(new Shape());
    sketch(inject(Painter));`,
    "",
  ],
  [
    "is read by a computed name without its type",
    `const route = (service: any, key: string) => service[key].bind(service);
    route(inject(Painter), "paint")(new Shape());`,
    "",
  ],
])("a parameter keeps its type where the service %s", (_, code, member) => {
  const { sites, changed } = migrate(painting(code, member));
  expect(sites).toHaveLength(1);
  expect(changed).toEqual({});
});
