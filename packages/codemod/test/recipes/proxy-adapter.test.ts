import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, migrate } from "../support/index.ts";

const only = { recipe: "adapter" };

const ENGINE = `export class Engine {
  speed = 1;
  get label() { return "at " + this.speed; }
  run(distance = 2) { return distance / this.speed; }
  tune(speed = 0) { this.speed = speed; }
}
`;
const BOUND = `(_, key) => {
    const value = Reflect.get(engine, key);
    return typeof value === "function" ? value.bind(engine) : value;
  }`;

/** A \`car\` that wraps an \`engine\`, in TypeScript or as an ES module. */
function wrapping(extension, wrapper, main) {
  const suffix = extension === "ts" ? "" : ".mjs";
  return {
    [`engine.${extension}`]: ENGINE,
    [`main.${extension}`]: `import { Engine } from "./engine${suffix}";

${wrapper}

const real = new Engine();
const car = wrap(real);
${main}
`,
  };
}

function inFunction(handler, main) {
  return wrapping("mjs", `function wrap(engine) {\n  return new Proxy({}, ${handler});\n}`, main);
}

function inClass(members, main, trap = "(t, key) => (key in t ? t[key] : engine[key])") {
  const wrapper = `class Car {
  constructor(engine) {
    this.wheels = 4;
    return new Proxy(this, { get: ${trap} });
  }

  ${members}
}
const wrap = (engine) => new Car(engine);`;
  return wrapping("mjs", wrapper, main);
}

describe("a new class", () => {
  test.each([
    ["a bound method", `{\n  get: ${BOUND},\n}`],
    ["an unbound one", "{ get: function (target, name) { return engine[name]; } }"],
    ["a test with `in`", "{ get: (_, key) => (key in engine ? engine[key] : undefined) }"],
    [
      "a `switch`, and `bind` by hand",
      `{ get(_, key) {
        switch (key) { case "then": return; }
        let member = engine[key];
        if (member instanceof Function) return (...args) => member.apply(engine, args);
        return member;
      } }`,
    ],
  ])("forwards %s", (_, handler) => {
    const { files } = expectRewritten(
      inFunction(handler, "console.log(car.run(), car.label);"),
      only,
    );
    expect(files["main.mjs"]).toContain("run(distance) {\n    return this.#engine.run(distance);");
  });

  test("takes its fields from the function that makes the handler, which goes", () => {
    const wrapper = `const forwardTo = (engine) => ({ get: ${BOUND} });
function wrap(inner) {
  return new Proxy({}, forwardTo(inner));
}`;
    const { files } = expectRewritten(wrapping("mjs", wrapper, "console.log(car.run(4));"), only);
    expect(files["main.mjs"]).not.toContain("forwardTo");
  });

  test("is the handler's own, where that holds the object", () => {
    const wrapper = `class Forwarder implements ProxyHandler<Engine> {
  private readonly inner: Engine;
  constructor(inner: Engine) {
    this.inner = inner;
  }

  get(_target: Engine, key: keyof Engine) {
    return this.inner[key];
  }
}
const wrap = (engine: Engine) => new Proxy({} as Engine, new Forwarder(engine));`;
    const { files } = expectRewritten(
      wrapping("ts", wrapper, "console.log(car.run(), car.speed);"),
      only,
    );
    expect(files["main.ts"]).toContain("=> new Forwarder(engine);");
  });

  test("is declared before a hoisted function can need it, with `private` for an old target", () => {
    const tsconfig = `{ "compilerOptions": { "target": "es5", "ignoreDeprecations": "6.0", "strict": true, "types": [], "lib": ["es2023"] } }`;
    const project = wrapping(
      "ts",
      "",
      `console.log(car.run());
function wrap(engine: Engine): Engine {
  return new Proxy({} as Engine, { get: ${BOUND} });
}`,
    );
    const { files } = expectRewritten({ ...project, "tsconfig.json": tsconfig }, only);
    expect(files["main.ts"]).toContain("private readonly engine: Engine;");
  });

  test("logs around the methods, and passes the data through", () => {
    const handler = `{
    get(_, key) {
      const value = engine[key];
      if (typeof value !== "function") return value;
      return function (...args) {
        console.log("calling", key, args.length);
        return value.apply(engine, args);
      };
    },
  }`;
    expectRewritten(inFunction(handler, "car.tune(4); console.log(car.run(), car.speed);"), only);
  });

  test("runs a `set` trap that does more than forward", () => {
    const handler = `{
    get: (_, key) => engine[key],
    set(_, key, value) {
      if (value < 0) throw new RangeError(key);
      engine[key] = value;
      return true;
    },
  }`;
    const main =
      "car.speed += 2; try { car.speed = -1; } catch (e) { console.log(e.message, real.speed); }";
    expectRewritten(inFunction(handler, main), only);
  });

  test("keeps a key list empty, and forwards what the language asks for", () => {
    const project = {
      "main.js": `
        class Bag { *[Symbol.iterator]() { yield 1; } toJSON() { return "bag"; } }
        const bag = new Bag();
        const view = new Proxy({}, { get: (_, key) => bag[key] });
        Promise.resolve(view).then(() => console.log([...view], JSON.stringify(view), Object.keys(view)));
      `,
    };
    expectRewritten(project, only);
  });
});

describe("an object literal", () => {
  test("closes over a variable that changes, and finds it before the arguments do", () => {
    const wrapper = `function wrap(engine) {
  change = (next) => ((engine = next), 8);
  return new Proxy({}, { get: ${BOUND} });
}
let change;`;
    const main =
      "const fast = new Engine(); fast.speed = 4; console.log(car.run(change(fast)), car.run(8));";
    expectRewritten(wrapping("mjs", wrapper, main), only);
  });

  test("is the target, where that has members of its own", () => {
    const wrapper = `function wrap(engine) {
  return new Proxy({
    // Its own.
    honk() { return "honk " + this.speed; },
  }, { get: (target, key) => (key in target ? target[key] : engine[key]) });
}`;
    expectRewritten(wrapping("mjs", wrapper, "console.log(car.honk(), car.run());"), only);
  });
});

describe("the class that returned the Proxy", () => {
  test("serves its subclasses, its late fields, and those who look at it", () => {
    const main = `class Racer extends Car { lap() { return this.run(10); } }
car.count(); console.log(new Racer(real).lap(), car.count(), car instanceof Car, car, { ...car });`;
    expectRewritten(inClass("count() { return (this.laps = (this.laps ?? 0) + 1); }", main), only);
  });

  test("reuses a parameter property, and replaces what was only declared", () => {
    const wrapper = `class Car {
  declare speed: number;
  declare run: Engine["run"];

  constructor(private readonly engine: Engine) {
    return new Proxy(this, {
      get: (target, key, receiver) => Reflect.has(target, key) ? Reflect.get(target, key, receiver) : Reflect.get(engine, key),
    });
  }
}
const wrap = (engine: Engine) => new Car(engine);`;
    const { files } = expectRewritten(
      wrapping("ts", wrapper, "console.log(car.run(), car.speed);"),
      only,
    );
    expect(files["main.ts"]).not.toMatch(/declare|#engine/);
  });

  test("lists the whole wrapped type where the wrapper is passed for it", () => {
    const wrapper = `interface Car extends Engine {}
class Car {
  constructor(engine: Engine) {
    return new Proxy(this, { get: ${BOUND} });
  }
}
const wrap = (engine: Engine) => new Car(engine);`;
    const main = "const show = (engine: Engine) => engine.label;\nconsole.log(show(car));";
    expect(expectRewritten(wrapping("ts", wrapper, main), only).files["main.ts"]).toContain(
      "tune(",
    );
  });

  test("is left where the wrapped method would see the wrapper's member", () => {
    const project = inClass("get speed() { return 2; }", "console.log(car.run());");
    expectLeft(project, "overridden", only);
  });

  test("is left where a wrapped method returns the Proxy, for a call of the wrapper's", () => {
    const project = inClass("honk() { return 'honk'; }", "console.log(car.self().honk());");
    project["engine.mjs"] = "export class Engine { self() { return this; } }";
    expectLeft(project, "overridden", only);
  });

  test("is repaired where its own methods need a private field", () => {
    const project = inClass(
      "#laps = 2;\n  lap() { return this.#laps * this.speed; }",
      "console.log(car.lap());",
    );
    const printed = { printedBefore: "throws TypeError", prints: "2" };
    expect(expectRewritten(project, { ...only, ...printed }).sites[0].repairs).toBe(true);
  });

  test("is left where a getter has the bare target, which lacks the forwarded members", () => {
    expectLeft(
      inClass("get pace() { return this.speed; }", "console.log(car.pace);"),
      "member-observed",
      only,
    );
  });

  test("is left where the wrapped method's write lands on the wrapper", () => {
    expectLeft(
      inClass("", "car.tune(5); console.log(car.speed, real.speed);"),
      "split-state",
      only,
    );
  });
});

test.each([
  ["computed-member", "console.log(car[String(Math.random())]);"],
  ["split-state", "car.speed = 3; console.log(car.speed);"],
  ["member-observed", "console.log('run' in car, car.run());"],
  ["class-observed", "console.log(car, car.run());"],
  ["class-observed", "console.log(car.constructor.name, car.run());"],
  ["escapes", "globalThis.car = car; console.log(car.run());"],
])("leaves a use that would notice: %s, %s", (code, main) => {
  expectLeft(inFunction(`{ get: ${BOUND} }`, main), code, only);
});

test("assumes that a dependency keeps to the type", () => {
  const project = {
    "node_modules/meter/index.js": "exports.measure = (engine) => engine.run(6);",
    "node_modules/meter/index.d.ts":
      "export function measure(engine: { run(n: number): number }): number;",
    ...wrapping(
      "ts",
      `import { measure } from "meter";\nconst wrap = (engine: Engine) => new Proxy({} as Engine, { get: ${BOUND} });`,
      "console.log(measure(car));",
    ),
  };
  expectRewritten(project, { ...only, assumes: "no-outside-holder" });
});

test("leaves a generic wrapper, which has other members at each call", () => {
  const wrapper = `function wrap<T extends object>(engine: T): T {\n  return new Proxy({} as T, { get: ${BOUND} });\n}`;
  expectLeft(
    wrapping("ts", wrapper, "console.log(car.run(), wrap([1]).length);"),
    "mixed-values",
    only,
  );
});

const RECT = `class Rect { w = 2; h = 3; area(): number { return this.w * this.h; } grow(by: number): void { this.w += by; } }
`;

test.each([
  [
    "a strategy in a private field",
    `${RECT}interface Holder extends Rect {}
class Holder {
  #rect: Rect;
  constructor(rect: Rect) {
    this.#rect = rect;
    return new Proxy(this, {
      get(target, key) {
        const owner = key in target ? target : target.#rect;
        const value = Reflect.get(owner, key);
        return typeof value === "function" ? value.bind(owner) : value;
      },
    });
  }
  swap(rect: Rect): void { this.#rect = rect; }
}
const h = new Holder(new Rect()); h.grow(1); console.log(h.area()); h.swap(new Rect()); console.log(h.area(), h.w);
`,
  ],
  [
    "a wrapper whose test narrowed the member",
    `${RECT}function timed(rect: Rect): Rect {
  return new Proxy({} as Rect, {
    get(_t, key) {
      const value: unknown = Reflect.get(rect, key);
      if (typeof value !== "function") return value;
      return (...args: unknown[]) => {
        console.log(String(key), args);
        return value.apply(rect, args);
      };
    },
  });
}
const r = timed(new Rect()); r.grow(2); console.log(r.area().toFixed(), r.w);
`,
  ],
  [
    "a generic class",
    `interface Box<T> { value: T; map<U>(f: (value: T) => U): U }
interface Tagged<T> extends Box<T> {}
class Tagged<T> {
  tag = "t";
  constructor(box: Box<T>) {
    return new Proxy(this, { get: (t, k) => { if (k in t) return Reflect.get(t, k); const v = Reflect.get(box, k); return typeof v === "function" ? v.bind(box) : v; } });
  }
}
const x = new Tagged<number>({ value: 1, map(f) { return f(this.value); } });
console.log(x.map((n) => n + 1).toFixed(), x.value, x.tag);
`,
  ],
])("keeps the types of %s", (_, project) => {
  expectRewritten(project, only);
});

test("does not write today's arguments into the adapter", () => {
  const project = `interface Theme { color: string; size: number }
const defaults: Theme = { color: "red", size: 1 };
function themed(overrides: Partial<Theme>): Theme {
  return new Proxy({} as Theme, { get: (_t, key: keyof Theme) => overrides[key] ?? defaults[key] });
}
const t = themed({ size: 2 }); console.log(t.color, t.size);
`;
  expect(expectRewritten(project, only).files["main.ts"]).toContain(`this.#read("color")`);
});

test("reports every obstacle, and does not call a computed member no use", () => {
  const main = "console.log(car[String(Math.random())], Object.keys(car), car.constructor);";
  const handler = `{ get: ${BOUND}, ownKeys: () => [] }`;
  const [site] = migrate(inFunction(handler, main), only).sites;
  expect(site.reasons.map(({ code }) => code)).toEqual([
    "computed-member",
    "keys-observed",
    "class-observed",
  ]);
});

test("lists the plain iterator that `for await` falls back on", () => {
  const main = `class Bag { *[Symbol.iterator]() { yield 1; } size() { return 1; } }
const wrap = (bag) => new Proxy({}, {
  get(_, key) {
    if (key === Symbol.asyncIterator) return undefined;
    return bag[key].bind(bag);
  },
});
const items = wrap(new Bag());
for await (const item of items) console.log(item, items.size());
`;
  expectRewritten({ "main.mjs": main }, only);
});

test("leaves an `in` test for a member of the type that would not be listed", () => {
  const wrapper = `const wrap = (engine: Engine) =>
  new Proxy({} as Engine, { get: ${BOUND}, has: (_, key) => key in engine });`;
  expectLeft(
    wrapping("ts", wrapper, "console.log('tune' in car, car.run());"),
    "member-observed",
    only,
  );
});

test("a class that is named after a function leaves out the preposition", () => {
  const main = `
    class Source { read() { return "news"; } }
    function feedOf(source: Source) {
      return new Proxy({} as Source, { get: (_target, key) => Reflect.get(source, key).bind(source) });
    }
    console.log(feedOf(new Source()).read());`;
  expect(expectRewritten(main, { by: "adapter" }).files["main.ts"]).toContain("class FeedSource ");
});

test.each([
  ["is replaced", "hooks.onSave = (id) => console.log(id);"],
  [
    "is replaced by a computed name",
    "for (const name in hooks) hooks[name] = (id) => console.log(id);",
  ],
  ["is another object's", "hooks = { onSave: (id) => console.log(id) };"],
])("every argument reaches a method that %s", (_name, change) => {
  const main = `let hooks = { onSave() {} };
const events = new Proxy({}, { get: (_target, key) => hooks[key].bind(hooks) });
${change}
events.onSave(7);
`;
  expectRewritten({ "main.js": main }, { by: "adapter", prints: "7" });
});
