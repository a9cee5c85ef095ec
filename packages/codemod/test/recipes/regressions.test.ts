// Programs that a safe plan once broke. Each has its verdicts pinned, and must print what it did.
import { beforeAll, describe, expect, it } from "vitest";
import { crate, subclass, type Trait } from "../property/classes.ts";
import { describeFault, type Trial, tryAll } from "../property/trial.ts";
import { inLanguage } from "../property/layouts.ts";
import { expectRewritten, expectSameBehaviour, expectVerdicts } from "../support/index.ts";

interface Case extends Trait {
  main: string;
  extension?: string;
}

interface PinnedCase extends Case {
  /** As `expectVerdicts` takes them. */
  verdicts: string;
  /** The verdicts when the adapter recipe is asked for, if they differ. */
  asAdapter?: string;
}

const SWAP = "const crate = new Crate();\nconst gift«: Gift» = swap(crate);\n";
const LOUD = 'label() { return "gift"; }';
const PARSED = `JSON.parse('{"size":3}')`;

const swapped = (main: string, trait: Partial<Case> = {}): Case => ({
  main: SWAP + main,
  ...trait,
});

/** The `Crate` is swapped between `before` and `after`, to a role that overrides `label`. */
const around = (before: string, after: string): Case => ({
  role: LOUD,
  main: `const crate = new Crate();\n${before}\nswap(crate);\n${after}`,
});

const TO_PRIZE = "Object.setPrototypeOf(crate, Prize.prototype)";
const twoRoles = (main: string, role?: string): Case => ({
  role,
  after: subclass("Prize"),
  main: `const crate = new Crate();\n${main}`,
});

const ROLES: Record<string, PinnedCase> = {
  "a destructured constructor": {
    verdicts: "manual class-observed",
    ...swapped("const { constructor } = crate; log(constructor.name);"),
  },
  "an override that the base's toString calls": {
    verdicts: "manual overridden",
    ...swapped("log(`${crate}`, gift.wrap());", {
      base: "toString() { return this.label(); }",
      role: LOUD,
    }),
  },
  "a method assigned to the base's prototype": {
    verdicts: "manual order-dependent",
    ...swapped("Crate.prototype.half = function () { return this.wrap(); }; log(gift.half());"),
  },
  "a getter defined on the base's prototype": {
    verdicts: "manual order-dependent",
    ...swapped(
      'Object.defineProperty(Crate.prototype, "half", { get() { return this.wrap(); } }); log(gift.half);',
    ),
  },
  "a method hidden by Object.assign": {
    verdicts: "manual overridden",
    ...swapped('Object.assign(crate, { wrap: () => "own" }); log(gift.wrap());'),
  },
  "a base method replaced by one with more parameters": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    ...swapped("Crate.prototype.grow = (a, b) => a + b; log(gift.grow(1, 2), gift.wrap());"),
  },
  "a role's getter that a field of the base hides": {
    verdicts: "safe static-helpers",
    asAdapter: "manual overridden",
    ...swapped("log(gift.size, gift.wrap());", {
      role: "get size() { return 50; }",
    }),
  },
  "a role's getter that an earlier write hides": {
    verdicts: "manual overridden",
    role: "get extra() { return 5; }",
    main: "const crate = new Crate(); crate.extra = 1; log(swap(crate).extra);",
  },
  "a role's method bound to this": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    ...swapped("log(gift.extra());", {
      role: 'extra() { return ["x"].map(this.wrap.bind(this)); }',
    }),
  },
  "a role's method called on the held object": {
    verdicts: "manual detached-method",
    ...swapped("log(gift.wrap.call(crate));"),
  },
  "a getter whose result is constructed": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    ...swapped("log(new gift.extra().made);", {
      role: "get extra() { return class { made = 1; }; }",
    }),
  },
  "a comma expression as the object": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    main: "const crate = new Crate(); log(swap((log(1), crate)).wrap());",
  },
  "an override that the swap takes away": {
    verdicts: "manual overridden",
    after: `class Prize extends Crate { ${LOUD} }`,
    role: "extra() { return this.label(); }",
    main: "const gift = swap(new Prize()); log(gift.extra());",
  },
  "data that is only typed as the base": {
    verdicts: "manual escapes",
    asAdapter: "manual unknown-origin",
    extension: "ts",
    main: `const crate: Crate = ${PARSED}; const list = [crate]; swap(crate); log(list[0].label());`,
  },
  "a cast of an object with a patched method": {
    verdicts: "safe static-helpers, safe static-helpers",
    asAdapter: "manual no-recipe, manual no-recipe",
    extension: "ts",
    main: `const crate = new Crate();
      (crate as any).wrap = function (this: Crate) { return this.size; };
      log((crate as Gift).wrap());`,
  },
  "a borrowed method that calls another through an alias": {
    verdicts: "safe static-helpers",
    asAdapter: "manual no-recipe",
    role: "extra() { const self = this; return self.wrap(); }",
    main: "log(Gift.prototype.extra.call(new Crate()));",
  },
  "a class's setter": {
    verdicts: "manual order-dependent",
    ...swapped(`class Holder { set held(one) { log(one.wrap()); } }
    new Holder().held = gift;`),
  },
  "a literal's setter": {
    verdicts: "manual order-dependent",
    ...swapped("const box = { set held(one) { log(one.wrap()); } }; box.held = gift;"),
  },
  "Symbol.hasInstance": {
    verdicts: "manual order-dependent",
    ...swapped(`class Holder { static [Symbol.hasInstance](one) { return !!one.wrap; } }
    log(crate instanceof Holder);`),
  },
  "a function that a holder has as its method": {
    verdicts: "manual order-dependent",
    ...swapped(
      "function show() { log(this.held.wrap()); } const box = { held: gift, show }; box.show();",
    ),
  },
  "a function that a holder is assigned": {
    verdicts: "manual order-dependent",
    ...swapped(
      "const box = { held: gift }; box.show = function () { log(this.held.wrap()); }; box.show();",
    ),
  },
  "a then that handles only failure": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    ...swapped("Promise.resolve(gift).then(null, () => 0).then((one) => log(one.wrap()));"),
  },
  "a holder's toJSON": {
    verdicts: "manual member-observed",
    ...swapped("log(JSON.stringify({ toJSON: () => [crate] }));", {
      role: "toJSON() { return 1; }",
    }),
  },
  "a literal that stands in for a class": {
    verdicts: "manual class-observed",
    ...swapped(
      `class Holder { show(one: Crate) { return !one; } }
    const holder: Holder = { show: (one) => one instanceof Gift };
    log(holder.show(crate));`,
      { extension: "ts" },
    ),
  },
  "a getter that runs before the swap": {
    verdicts: "manual order-dependent",
    ...around(
      "const box = { get held() { return crate.label(); } }; const first = box.held;",
      "log(first, box.held);",
    ),
  },
  "a destructured function that runs before the swap": {
    verdicts: "manual order-dependent",
    ...around("const { show } = { show: () => log(crate.label()) }; show();", "show();"),
  },
  "a function that is returned before the swap": {
    verdicts: "manual order-dependent",
    role: LOUD,
    main: `function make(isEarly) {
        const crate = new Crate();
        const show = () => crate.label();
        if (isEarly) return show;
        swap(crate);
        return show;
      }
      log(make(true)(), make(false)());`,
  },
  "a constant that keeps one round's var": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    main: `const shows = [];
      for (var at = 0; at < 2; at++) {
        var crate = new Crate();
        crate.size = at;
        const gift = swap(crate);
        shows.push(() => gift.wrap());
      }
      log(shows.map((show) => show()));`,
  },
  "a role that changes while its method waits": {
    verdicts: "manual order-dependent, manual order-dependent",
    ...twoRoles(
      `swap(crate); crate.extra().then((text) => log(text)); ${TO_PRIZE}; log(crate.wrap());`,
      "async extra() { await 0; return this.wrap(); }",
    ),
  },
  "a role that a callback changes": {
    verdicts: "manual order-dependent, manual order-dependent",
    ...twoRoles(
      `log(swap(crate).extra(() => ${TO_PRIZE}));`,
      "extra(visit) { visit(); return this.wrap(); }",
    ),
  },
  "a role that a recursive call changes": {
    verdicts: "manual order-dependent",
    ...twoRoles(`function run(Role, again) {
      const role = Object.setPrototypeOf(crate, Role.prototype);
      if (again) run(Prize, false);
      return role.wrap();
    }
    log(run(Gift, true));`),
  },
  "a role from an earlier round": {
    verdicts: "manual order-dependent",
    ...twoRoles(`let last;
    for (const Role of [Gift, Prize]) {
      const role = Object.setPrototypeOf(crate, Role.prototype);
      if (last) log(last.wrap());
      last = role;
    }`),
  },
  "a method patched on by an earlier call": {
    verdicts: "manual mixed-values",
    asAdapter: "manual no-recipe",
    main: `function make(by, last) {
        const crate = new Crate();
        crate.half = function () { return this.size + by; };
        if (last) log(last.half());
        return crate;
      }
      make(2, make(1));`,
  },
  "a getter that a lone swap reads": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    main: `const box = { get held() { log("read"); return new Crate(); } };
      Object.setPrototypeOf(box.held, Gift.prototype);`,
  },
  "a cast that reaches no member of the role, beside one that does": {
    verdicts: "safe adapter, safe adapter",
    extension: "ts",
    main: `const crate = new Crate();
      const view = (one: Crate) => one as Gift;
      log(view(crate).size, (crate as Gift).wrap());`,
  },
  "a field read through super": {
    verdicts: "manual unmovable-member",
    ...swapped("log(gift.extra());", {
      role: "extra() { return super.size; }",
    }),
  },
  "an own method that super passes by": {
    verdicts: "manual unmovable-member",
    ...swapped("log(gift.extra());", {
      base: 'constructor() { this.label = () => "own"; }',
      role: "extra() { return super.label(); }",
    }),
  },
  "a method that only sometimes returns this": {
    verdicts: "safe static-helpers",
    asAdapter: "manual identity-observed",
    ...swapped("log(typeof gift.half(), gift.wrap());", {
      base: "half() { if (this.size < 5) return; return this; }",
    }),
  },
  "a private field read by another instance": {
    verdicts: "safe static-helpers",
    asAdapter: "manual identity-observed",
    ...swapped("log(new Crate().half(gift), gift.wrap());", {
      base: "#count = 1; half(other) { return other.#count; }",
    }),
  },
  "an optional call before an else": {
    verdicts: "safe static-helpers",
    asAdapter: "safe adapter",
    ...swapped(
      "const maybe = crate.size ? gift : null; if (!maybe) while (!gift) maybe?.wrap(); else log(1);",
    ),
  },
  "a getter that Error's toString reads": {
    verdicts: "manual overridden",
    after:
      'class Prize extends Error {}\nclass Deluxe extends Prize { get name() { return "own"; } }',
    main: "log(String(Object.setPrototypeOf(new Prize(), Deluxe.prototype)));",
  },
};

const DATA: Record<string, PinnedCase> = {
  "a loop that does more than swap": {
    verdicts: "safe factory",
    main: `const rows = [${PARSED}];
      for (const row of rows) { swap(row); log(row.wrap()); }
      log(rows[0].wrap());`,
  },
  "cached data that is swapped at each call": {
    verdicts: "manual escapes",
    main: `let cached;
      function load() { cached ??= ${PARSED}; return swap(cached); }
      log(load() === load());`,
  },
  "Object.assign onto data that gains a setter": {
    verdicts: "manual member-observed",
    extension: "ts",
    role: "set extra(value: number) { this.size = value; }",
    main: `const gift = ${PARSED} as Gift; Object.assign(gift, { extra: 1 }); log(gift.size);`,
  },
};

const trap = (body: string, target = "{}") =>
  `const proxy = new Proxy(${target}, { get(target, key) { ${body} } });\n`;
const BINDING = `const crate = new Crate();
  ${trap('const value = crate[key]; return typeof value === "function" ? value.bind(crate) : value;')}`;
const LAZY = `let instance;
  function getCrate() { return (instance ??= (log("made"), new Crate())); }
  ${trap("return getCrate()[key];")}`;
const ZERO = "return key in target ? target[key] : 0;";

const PROXIES: Record<string, PinnedCase> = {
  "two reads of an invented method": {
    verdicts: "unsafe guard-keys no-then-member",
    main: `${trap("return () => key;")} log(proxy.wrap(), proxy.wrap === proxy.wrap);`,
  },
  "two reads of a bound field": {
    verdicts: "manual identity-observed",
    base: "half = () => this.size;",
    main: `${BINDING} log(proxy.half(), proxy.half === proxy.half);`,
  },
  "two reads of a method that is not bound": {
    verdicts: "manual identity-observed",
    main: `const crate = new Crate();
      ${trap("return crate[key];")} log(proxy.label(), proxy.label === proxy.label);`,
  },
  "a constructor that the trap answers": {
    verdicts: "unsafe guard-keys no-then-member",
    main: `${trap("return () => key;", "{ size: 1 }")} log(proxy.wrap(), proxy.constructor());`,
  },
  "a clone, which a Proxy refuses": {
    verdicts: "manual class-observed",
    main: `${BINDING} try { structuredClone(proxy); } catch { log("refused"); } log(proxy.size);`,
  },
  "Array.from without an iterator": {
    verdicts: "manual member-observed",
    main: `${BINDING} log(Array.from(proxy), proxy.size);`,
  },
  "a singleton that an argument resets": {
    verdicts: "unsafe lazy-getter this-changes",
    main: `${LAZY} function reset() { instance = undefined; } log(proxy.label(reset()));`,
  },
  "an await, which makes the singleton": {
    verdicts: "unsafe adapter no-then-member",
    main: `${LAZY} Promise.resolve(proxy).then((one) => log("then", one.size)); log("first");`,
  },
  "an empty pattern, which reads nothing": {
    verdicts: "safe adapter",
    main: `${LAZY} const {} = proxy; log("first"); log(proxy.size);`,
  },
  "a count of the word constructor": {
    verdicts: "safe default-value",
    main: `${trap(ZERO)} for (const word of "a constructor".split(" ")) proxy[word]++; log({ ...proxy });`,
  },
  "a default that the target's method reads": {
    verdicts: "manual mixed-values",
    main: `${trap(ZERO, "{ half() { return this.size; } }")} log(proxy.half());`,
  },
  "a name that a null prototype does not supply": {
    verdicts: "safe default-value",
    main: `${trap("return target[key] ?? 0;", "Object.create(null)")} log(proxy.toString);`,
  },
  "hasOwnProperty of an invented method": {
    verdicts: "manual keys-observed",
    main: `${trap('return key.startsWith("wr") ? () => key : target[key];')}
      log(proxy.wrap(), proxy.hasOwnProperty("wrap"));`,
  },
  "a symbol that is forwarded in code without semicolons": {
    verdicts: "safe adapter",
    base: "*[Symbol.iterator]() { yield 1 }",
    main: `function forward(inner) {
        return new Proxy({}, {
          get(target, key) {
            const object = inner
            const value = object[key]
            return typeof value === "function" ? value.bind(object) : value
          },
        })
      }
      log([...forward(new Crate())])`,
  },
  "a default in the holes of an array": {
    verdicts: "manual opaque-trap",
    main: `${trap(ZERO, "[]")} proxy[2] = 1; log(proxy.join());`,
  },
};

/** `log(...)` prints, and `swap(object)` stands for the swap to `Gift`, written out in place. */
function filesOf({ main, extension = "mjs", ...trait }: Case) {
  const code = main
    .replace(
      /\bswap\((\w+|new \w+\(\)|\(.*?crate\))\)/g,
      "Object.setPrototypeOf($1, Gift.prototype)",
    )
    .replace(/\blog\(/g, "console.log(");
  const parts = [crate(trait), subclass("Gift", trait.role), trait.after ?? "", code];
  return { [`main.${extension}`]: inLanguage(`${parts.join("\n")}\n`, extension) };
}

describe.each([
  ["a role", ROLES, undefined],
  ["a role, as an adapter", ROLES, "adapter"],
  ["data", DATA, undefined],
  ["a Proxy", PROXIES, undefined],
] as const)("%s", (_title, cases, recipe) => {
  let trials: Trial[];
  beforeAll(() => {
    trials = tryAll(
      Object.entries(cases).map(([kind, one]) => ({ kind, recipe, files: filesOf(one) })),
    );
  });

  it.each(Object.entries(cases).map(([title, one], index) => [title, one, index] as const))(
    "%s",
    (_name, { verdicts, asAdapter = verdicts }, index) => {
      const trial = trials[index];
      expect(trial.fault && describeFault(trial)).toBeUndefined();
      expectVerdicts(trial.sites, recipe ? asAdapter : verdicts);
    },
  );
});

describe("a new import or export", () => {
  const classes = `${inLanguage(crate({}), "mjs")}\n${subclass("Gift")}\n`;
  const make = "() => Object.setPrototypeOf(new Crate(), Gift.prototype)";

  it.each([
    [
      "takes no name that the module exports",
      "safe adapter",
      {
        "gift.cjs": `${classes}exports.Gift = 5;\nexports.make = ${make};`,
        "main.cjs": 'const all = require("./gift.cjs");\nconsole.log(all.make().wrap(), all.Gift);',
      },
    ],
    [
      "is not added to frozen exports",
      "safe adapter",
      {
        "gift.cjs": `${classes}module.exports = Object.freeze({ make: ${make} });`,
        "main.cjs": 'console.log(require("./gift.cjs").make().wrap());',
      },
    ],
    [
      "makes no name of a barrel ambiguous",
      "safe adapter",
      {
        "gift.mjs": `${classes}export const make = ${make};`,
        "other.mjs": "export const Gift = 1;",
        "all.mjs": 'export * from "./gift.mjs";\nexport * from "./other.mjs";',
        "main.mjs": 'import { Gift, make } from "./all.mjs";\nconsole.log(make().wrap(), Gift);',
      },
    ],
    [
      "does not read a setting before it is set",
      "safe adapter",
      {
        "settings.mjs": "export const settings = { port: 0 };",
        "set.mjs": 'import { settings } from "./settings.mjs";\nsettings.port = 1;',
        "gift.mjs": `import { settings } from "./settings.mjs";\n${classes}export const port = settings.port;\nexport const make = ${make};`,
        "show.mjs": "export const show = (gift) => gift.wrap();",
        "main.mjs": `import { show } from "./show.mjs";
import "./set.mjs";
import { make, port } from "./gift.mjs";
console.log(show(make()), port);`,
      },
    ],
  ])("%s", (_title, verdicts, files) => {
    expectSameBehaviour(files, verdicts);
  });
});

it("wraps an object once where one module swaps it and another casts it", () => {
  const classes = inLanguage(`export ${crate({})}\nexport ${subclass("Gift")}\n`, "ts");
  const files = {
    "gift.ts": `${classes}export const crate = new Crate();\nObject.setPrototypeOf(crate, Gift.prototype);`,
    "main.ts": 'import { crate, Gift } from "./gift";\nconsole.log((crate as Gift).wrap());',
  };
  expectRewritten(files, { recipe: "adapter" });
});

it("writes an adapter for a class whose methods return this", () => {
  const fluent = inLanguage(crate({ base: "half() { return this; }" }), "ts");
  expectRewritten(`${fluent}
const crate = new Crate();
const proxy: Crate = new Proxy({} as Crate, {
  get(_target, key) {
    const value = Reflect.get(crate, key);
    return typeof value === "function" ? value.bind(crate) : value;
  },
});
console.log(proxy.half().size);`);
});
