// Programs that a safe plan once broke. Each is rewritten or left, and must print what it did.
import { beforeAll, describe, expect, it } from "vitest";
import { crate, subclass, type Trait } from "../property/classes.ts";
import { describeFault, type Trial, tryAll } from "../property/trial.ts";
import { inLanguage } from "../property/layouts.ts";

interface Case extends Trait {
  main: string;
  extension?: string;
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

const ROLES: Record<string, Case> = {
  "a destructured constructor": swapped("const { constructor } = crate; log(constructor.name);"),
  "an override that the base's toString calls": swapped("log(`${crate}`, gift.wrap());", {
    base: "toString() { return this.label(); }",
    role: LOUD,
  }),
  "a method assigned to the base's prototype": swapped(
    "Crate.prototype.half = function () { return this.wrap(); }; log(gift.half());",
  ),
  "a getter defined on the base's prototype": swapped(
    'Object.defineProperty(Crate.prototype, "half", { get() { return this.wrap(); } }); log(gift.half);',
  ),
  "a method hidden by Object.assign": swapped(
    'Object.assign(crate, { wrap: () => "own" }); log(gift.wrap());',
  ),
  "a base method replaced by one with more parameters": swapped(
    "Crate.prototype.grow = (a, b) => a + b; log(gift.grow(1, 2), gift.wrap());",
  ),
  "a role's getter that a field of the base hides": swapped("log(gift.size, gift.wrap());", {
    role: "get size() { return 50; }",
  }),
  "a role's getter that an earlier write hides": {
    role: "get extra() { return 5; }",
    main: "const crate = new Crate(); crate.extra = 1; log(swap(crate).extra);",
  },
  "a role's method bound to this": swapped("log(gift.extra());", {
    role: 'extra() { return ["x"].map(this.wrap.bind(this)); }',
  }),
  "a role's method called on the held object": swapped("log(gift.wrap.call(crate));"),
  "a getter whose result is constructed": swapped("log(new gift.extra().made);", {
    role: "get extra() { return class { made = 1; }; }",
  }),
  "a comma expression as the object": {
    main: "const crate = new Crate(); log(swap((log(1), crate)).wrap());",
  },
  "an override that the swap takes away": {
    after: `class Prize extends Crate { ${LOUD} }`,
    role: "extra() { return this.label(); }",
    main: "const gift = swap(new Prize()); log(gift.extra());",
  },
  "data that is only typed as the base": {
    extension: "ts",
    main: `const crate: Crate = ${PARSED}; const list = [crate]; swap(crate); log(list[0].label());`,
  },
  "a cast of an object with a patched method": {
    extension: "ts",
    main: `const crate = new Crate();
      (crate as any).wrap = function (this: Crate) { return this.size; };
      log((crate as Gift).wrap());`,
  },
  "a borrowed method that calls another through an alias": {
    role: "extra() { const self = this; return self.wrap(); }",
    main: "log(Gift.prototype.extra.call(new Crate()));",
  },
  "a class's setter": swapped(`class Holder { set held(one) { log(one.wrap()); } }
    new Holder().held = gift;`),
  "a literal's setter": swapped(
    "const box = { set held(one) { log(one.wrap()); } }; box.held = gift;",
  ),
  "Symbol.hasInstance":
    swapped(`class Holder { static [Symbol.hasInstance](one) { return !!one.wrap; } }
    log(crate instanceof Holder);`),
  "a function that a holder has as its method": swapped(
    "function show() { log(this.held.wrap()); } const box = { held: gift, show }; box.show();",
  ),
  "a function that a holder is assigned": swapped(
    "const box = { held: gift }; box.show = function () { log(this.held.wrap()); }; box.show();",
  ),
  "a then that handles only failure": swapped(
    "Promise.resolve(gift).then(null, () => 0).then((one) => log(one.wrap()));",
  ),
  "a holder's toJSON": swapped("log(JSON.stringify({ toJSON: () => [crate] }));", {
    role: "toJSON() { return 1; }",
  }),
  "a literal that stands in for a class": swapped(
    `class Holder { show(one: Crate) { return !one; } }
    const holder: Holder = { show: (one) => one instanceof Gift };
    log(holder.show(crate));`,
    { extension: "ts" },
  ),
  "a getter that runs before the swap": around(
    "const box = { get held() { return crate.label(); } }; const first = box.held;",
    "log(first, box.held);",
  ),
  "a destructured function that runs before the swap": around(
    "const { show } = { show: () => log(crate.label()) }; show();",
    "show();",
  ),
  "a function that is returned before the swap": {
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
};

const DATA: Record<string, Case> = {
  "a loop that does more than swap": {
    main: `const rows = [${PARSED}];
      for (const row of rows) { swap(row); log(row.wrap()); }
      log(rows[0].wrap());`,
  },
  "cached data that is swapped at each call": {
    main: `let cached;
      function load() { cached ??= ${PARSED}; return swap(cached); }
      log(load() === load());`,
  },
  "Object.assign onto data that gains a setter": {
    extension: "ts",
    role: "set extra(value: number) { this.size = value; }",
    main: `const gift = ${PARSED} as Gift; Object.assign(gift, { extra: 1 }); log(gift.size);`,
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
] as const)("%s", (_title, cases, recipe) => {
  let trials: Trial[];
  beforeAll(() => {
    trials = tryAll(
      Object.entries(cases).map(([kind, one]) => ({ kind, recipe, files: filesOf(one) })),
    );
  });

  it.each(Object.keys(cases).map((title, index) => [title, index] as const))(
    "%s",
    (_name, index) => {
      const trial = trials[index];
      expect(trial.sites).not.toEqual([]);
      expect(trial.fault && describeFault(trial)).toBeUndefined();
    },
  );
});
