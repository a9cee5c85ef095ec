import { expect, it } from "vitest";
import { blocksUnder, configFor } from "./manual.ts";

export const TSCONFIG = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "node16",
      rootDir: "src",
      outDir: "out",
      skipLibCheck: true,
      types: [],
    },
    include: ["src"],
  }),
};

export const TYPESCRIPT = {
  files: {
    ...TSCONFIG,
    "src/order.ts": `export class Order {
  cents = 250;
}

export class PrintableOrder extends Order {
  print(): string {
    return \`$\${this.cents / 100}\`;
  }
}
`,
    "src/main.ts": `import { Order, PrintableOrder } from "./order";

const order = new Order();
console.log((order as PrintableOrder).print());
`,
  },
  finding: "src/main.ts:4 uncast/no-false-cast",
  async start(consumer) {
    await consumer.bin("tsc");
    const { stdout } = await consumer.run("node out/main.js");
    consumer.remove("out");
    return stdout;
  },
};

export const JAVASCRIPT = {
  files: {
    "src/order.js": `class Order {
  cents = 250;
}

class PrintableOrder extends Order {
  print() {
    return \`$\${this.cents / 100}\`;
  }
}

module.exports = { Order, PrintableOrder };
`,
    "src/main.js": `const { Order, PrintableOrder } = require("./order");

const order = new Order();
Object.setPrototypeOf(order, PrintableOrder.prototype);
console.log(order.print());
`,
  },
  finding: "src/main.js:4 uncast/no-class-swap",
  start: async (consumer) => (await consumer.run("node src/main.js")).stdout,
};

/** Lints the program, and migrates it by both ways in. */
export function itDoesTheMainJob(consumer, { program, config }) {
  it("lints, and migrates to the same working program by command and by jscodeshift", async () => {
    const contents = () => Object.keys(program.files).map((name) => consumer.read(name));
    consumer.reset({ ...program.files, ...configFor(config) });
    expect(await consumer.lint("src")).toEqual([program.finding]);

    await consumer.bin("uncast-codemod migrate src");
    const migrated = contents();
    expect(await consumer.lint("src", 0)).toEqual([]);
    expect(await program.start(consumer)).toBe("$2.5\n");

    consumer.write(program.files);
    const [command] = blocksUnder("jscodeshift.md", "Running under jscodeshift");
    await consumer.bin(`${command.trim().replace("npx ", "")} --fail-on-error`);
    expect(contents()).toEqual(migrated);
  });
}
