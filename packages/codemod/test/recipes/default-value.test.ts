import { describe, expect, test } from "vitest";
import { expectLeft, expectRewritten, expectSameBehaviour } from "../support/index.ts";

const chosen = { by: "default-value" };

function counting(trap, main) {
  return {
    "main.js": `const counts = new Proxy({}, { get: (target, key) => ${trap} });\n${main}\n`,
  };
}

const MISSING = "(key in target ? target[key] : 0)";

describe("the test", () => {
  const main = `for (const word of "a constructor a".split(" ")) counts[word]++;
counts.none = 0;
console.log(counts.a, counts.b, counts.none, Object.keys(counts));`;

  test.each([
    MISSING,
    "target[key] || 0",
    "Reflect.get(target, key) ?? 0",
    "(target[key] === undefined ? 0 : target[key])",
    "(Object.hasOwn(target, key) ? target[key] : 0)",
  ])("may be %s", (trap) => {
    expectRewritten(counting(trap, main), chosen);
  });

  test("for own keys still gives inherited names the default", () => {
    const trap = "(target.hasOwnProperty(key) ? target[key] : 0)";
    const uses = `const word = ["valueOf"].join(); counts[word] += 2; console.log(counts[word]);`;
    expect(expectRewritten(counting(trap, uses), chosen).files["main.js"]).toContain(
      "hasOwnProperty",
    );
  });
});

test("evaluates a key once, and keeps each operator's order", () => {
  const main = `let calls = 0
const next = () => "k" + (calls++ % 2)
counts[next()]++
counts[next()] -= 1 - 3
if (calls) counts[next()] += 2 * 2
;[1, 2].forEach((n) => counts[next()] += n)
console.log(counts.k0--, --counts.k1, -counts.k2, counts.k3 ** 2, calls, { ...counts })
const { k0, k9 } = counts
console.log(k0, k9, \`\${counts.k8}\`, counts.k7 || "none", counts.hasOwnProperty("k0"))`;
  expectRewritten(counting(MISSING, main), chosen);
});

test("keeps a default that the trap stored", () => {
  const project = `
    const groups = new Proxy({} as Record<string, string[]>, {
      get(target, key: string) {
        if (!(key in target)) target[key] = [];
        return target[key];
      },
    });
    for (const word of ["an", "at", "be"]) groups[word[0]].push(word);
    console.log(groups.z, Object.entries(groups));
  `;
  expect(expectRewritten(project, chosen).files["main.ts"]).toContain(
    "(groups[word[0]] ??= []).push",
  );
});

test("imports a named default, and drops a handler that two tables shared", () => {
  const { files } = expectRewritten(
    {
      "labels.ts": `
        const MISSING = "?";
        const orMissing: ProxyHandler<Record<string, string>> = {
          get: (target, key: string) => target[key] ?? MISSING,
        };
        export const labels = new Proxy<Record<string, string>>({ save: "Save" }, orMissing);
        export const hints = new Proxy<Record<string, string>>({}, orMissing);
      `,
      "main.ts": `import { hints, labels } from "./labels";\nconsole.log(labels.save, labels.open, hints.save);\n`,
    },
    chosen,
  );
  expect(files["labels.ts"]).not.toContain("orMissing");
});

test("gives each call of a maker its own default", () => {
  const { files } = expectRewritten(
    {
      "table.ts": `
        export const SIZE = 1;

        /** Like Python's. */
        export function defaultDict<T>(make: () => T): Record<string, T> {
          return new Proxy<Record<string, T>>({}, {
            get: (target, key: string) => (target[key] ??= make()),
          });
        }
      `,
      "main.ts": `
        import { defaultDict } from "./table";

        const sizes = defaultDict(() => 0);
        const names = defaultDict(() => new Set<string>());
        sizes.a += 2;
        names.a.add("x");
        console.log(sizes, sizes.b, names);
      `,
    },
    chosen,
  );
  expect(files["table.ts"]).toBe("export const SIZE = 1;\n");
});

test.each([
  ["mixed-values", MISSING, "counts.a = [][0]; console.log(counts.a);"],
  ["mixed-values", MISSING, "counts.a = String(1).match(/x/); console.log(counts.a);"],
  ["mixed-values", MISSING, "const size = (of) => of.a; console.log(size(counts), size({}));"],
  ["keys-observed", "target[key] || 1", "counts.a = 0; console.log(Object.values(counts));"],
  ["member-observed", "(target[key] ??= [])", "console.log(JSON.stringify(counts));"],
  ["opaque-trap", MISSING, "counts.a ??= 5; console.log(counts.a);"],
  ["escapes", MISSING, "globalThis.counts = counts;"],
])("leaves %s: %s, %s", (code, trap, main) => {
  expectLeft(counting(trap, main), code, { recipe: "default-value" });
});

describe("a default that is made of the key", () => {
  const project = (fallback, code) => `
    const texts = new Proxy({ yes: "Ja" } as Record<string, string>, {
      get: (target, key: string) => target[key] ?? ${fallback},
    });
    ${code}`;

  test.each(["key", "String(key)", "`<${key}>`"])("is written for each key: %s", (fallback) => {
    const code = `const { maybe } = texts; for (const id of ["yes", "no"]) console.log(texts[id], texts.later, maybe);`;
    expectRewritten(project(fallback, code), { by: "default-value" });
  });

  test.each(["console.log(texts[Date.now() % 1]);", "console.log(texts[[].join()]);"])(
    "is left where the key cannot stand for itself: %s",
    (code) => {
      expectLeft(project("key", code), "opaque-trap", { recipe: "default-value" });
    },
  );
});

test("a default that holds a long function is not pasted into several reads", () => {
  const main = `
    const groups = new Proxy({}, { get: (target, key) => (target[key] ??= {
      size() {
        return 0;
      },
    }) });
    console.log(groups.a.size(), groups.b.size());`;
  expectLeft({ "main.js": main }, "opaque-trap", { recipe: "default-value" });
});

test.each([
  "[{ level: 'low' }, {}].map((row) => counts[row.level])",
  "[{ level: 'low' }, {}].map(({ level }) => counts[level])",
  "[0, 1].map((index) => counts[['low'][index]])",
  "counts[['low'].find((level) => level > 'm')]",
  "[0, 1].map((n) => counts[(() => { if (n) return 'low'; })()])",
  "new (class { set() { this.level = 'low'; } get() { return counts[this.level]; } })().get()",
])("gives the default for a key that may be missing in %s", (reads) => {
  const main = `const counts = new Proxy({ low: 1 }, { get: (target, key) => ${MISSING} });
    console.log(${reads});`;
  expectRewritten({ "main.js": main }, chosen);
});

test("a key from a getter that no type shows is read once", () => {
  const main = `let next = 0;
function count(job) {
  counts[job.id]++;
}
count({ get id() { return "job" + next++; } });
console.log(JSON.stringify(counts), next);`;
  expectRewritten(counting(MISSING, main), chosen);
});

test("is left where another holder of the object stores `undefined`", () => {
  const main = `const raw = { a: 1 };
const view = new Proxy(raw, { get: (target, key) => ${MISSING} });
raw.b = undefined;
console.log(view.b, view.c);`;
  expectLeft({ "main.js": main }, "mixed-values", { recipe: "default-value" });
});

test("is left where a read may meet the table of another call, which has another default", () => {
  const main = `function make(start) {
  const table = new Proxy({}, { get: (target, key) => target[key] ?? start });
  return { table, read: (other) => other.x };
}
console.log(make(1).read(make(2).table));`;
  expectLeft({ "main.js": main }, "opaque-trap", { recipe: "default-value" });
});

describe("a key that is named in a `switch`", () => {
  test("gets a block of its own", () => {
    const main = `for (const word of ["a", " b"]) {
  switch (word) {
    case "a":
      counts[word.toUpperCase()]++;
      break;
    default:
      counts[word.trim()]++;
  }
}
console.log(counts.A, counts.b);`;
    const { files } = expectRewritten(counting(MISSING, main), { ...chosen, prints: "1 1" });
    expect(files["main.js"].match(/\{\s+const key = /g)).toHaveLength(2);
  });

  test("hides no variable that another clause reads", () => {
    const main = `function on(type, key) {
  switch (type) {
    case "word":
      counts[type.trim()]++;
      break;
    default:
      console.log(key);
  }
}
on("word", "a");
on("key", "b");`;
    expectRewritten(counting(MISSING, main), { ...chosen, prints: "b" });
  });
});

test.each([
  ["counts[word]++", "constructor", "manual keys-observed"],
  ["counts[word] = counts[word] - 1", "constructor", "manual keys-observed"],
  ["counts[word] += 1", "constructor", "safe default-value"],
  ["counts[word]++", "b", "safe default-value"],
])("entries that are listed after `%s` for the word %s are %s", (update, word, verdicts) => {
  const main = `for (const word of ["a", "${word}"]) ${update};
console.log(Object.entries(counts));`;
  expectSameBehaviour(counting("target[key] || 0", main), verdicts);
});
