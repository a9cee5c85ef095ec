import { expect, it } from "vitest";
import { TSCONFIG, TYPESCRIPT } from "./main-job.ts";
import { blocksUnder, configFor } from "./manual.ts";

const [RECORD] = blocksUnder("ci.md", "1. Record today's findings");
const [LINT] = blocksUnder("ci.md", "2. Lint in CI");
const [REDUCE, LIST] = blocksUnder("ci.md", "3. Bring the count down");

// Its callers may pass any object, so the codemod has to leave it.
const dress = (name) => `export function ${name}(thing: object, Role: new () => object) {
  Object.setPrototypeOf(thing, Role.prototype);
}
`;

const load = (className) => `import { ${className} } from "./order";
export const load = () => new ${className}();
`;

export function itAdoptsTheRules(consumer) {
  it("follows docs/ci.md, and the count only falls", async () => {
    const suppressions = () => JSON.parse(consumer.read("eslint-suppressions.json"));
    const swap = { "src/dress.ts": { "uncast/no-class-swap": { count: 1 } } };
    consumer.reset({ ...TYPESCRIPT.files, ...configFor("TypeScript"), "src/dress.ts": dress("a") });

    await consumer.run(RECORD);
    expect(suppressions()).toEqual({
      ...swap,
      "src/main.ts": { "uncast/no-false-cast": { count: 1 } },
    });
    await consumer.run(LINT);

    consumer.write({ "src/dress.ts": dress("a") + dress("b") });
    expect((await consumer.run(LINT, 1)).output).toContain("2 problems");
    consumer.write({ "src/dress.ts": dress("a") });

    const [migrate, prune] = REDUCE.split("\n");
    await consumer.run(migrate);
    expect((await consumer.run(LINT, 2)).output).toContain("--prune-suppressions");
    await consumer.run(prune);
    expect(suppressions()).toEqual(swap);

    await consumer.run(LIST, 1);
    expect(consumer.read("uncast.md")).toContain("src/dress.ts:2");
  });

  it("misses a typed finding under --cache, as docs/ci.md warns", async () => {
    consumer.reset({
      ...TSCONFIG,
      ...configFor("TypeScript"),
      "src/order.ts": TYPESCRIPT.files["src/order.ts"],
      "src/load.ts": load("PrintableOrder"),
      "src/main.ts": `import { load } from "./load";
import type { PrintableOrder } from "./order";
(load() as PrintableOrder).print();
`,
    });
    await consumer.lint("--cache src", 0);
    consumer.write({ "src/load.ts": load("Order") });
    expect(await consumer.lint("--cache src", 0)).toEqual([]);
    expect(await consumer.lint("src")).toEqual(["src/main.ts:3 uncast/no-unsafe-downcast"]);
  });
}
