import { expect, it } from "vitest";
import { TSCONFIG, TYPESCRIPT } from "./main-job.ts";
import { configFor } from "./manual.ts";

const SCRIPT = `
import { Order, PrintableOrder } from "./order";

const order = [new Order()][0];
const other = [new Order()][0];
const settings = new Proxy({}, { get: (_, key) => localStorage.getItem(String(key)) });
const bare = Object.setPrototypeOf({ order }, null);
const label = (order as PrintableOrder).print();
`;
const IN_SCRIPT = [
  "no-catch-all-proxy under new Proxy",
  "no-unsafe-downcast under PrintableOrder, with a guard before const label",
];

const COMPONENTS = {
  "src/Cart.svelte": `<script lang="ts">${SCRIPT}</script>

<button onclick={() => Reflect.setPrototypeOf(bare, PrintableOrder.prototype)}>
  {(order as PrintableOrder).print()}
  {#if other instanceof PrintableOrder}{(other as PrintableOrder).print()}{/if}
</button>
`,
  "src/Options.vue": `<template><p>Cart</p></template>\n\n<script lang="ts">${SCRIPT}</script>\n`,
  "src/Setup.vue": `<script setup lang="ts">${SCRIPT}</script>\n\n<template>{{ label }}</template>\n`,
};

function findingsIn({ source, messages }) {
  return messages.map(({ ruleId, message, line, column, endColumn, suggestions = [] }) => {
    const underlined = source.split("\n")[line - 1].slice(column - 1, endColumn - 1);
    const guards = suggestions.map(
      ({ fix }) => `, with a guard before ${source.slice(fix.range[0]).split(" =")[0]}`,
    );
    return `${ruleId?.replace("uncast/", "") ?? message} under ${underlined}${guards.join("")}`;
  });
}

export function itLintsComponents(consumer) {
  it("underlines the right code in .vue and .svelte files, under their own parsers", async () => {
    consumer.reset({
      ...TSCONFIG,
      ...configFor("Vue and Svelte"),
      ...COMPONENTS,
      "src/order.ts": TYPESCRIPT.files["src/order.ts"],
    });
    const files = Object.keys(COMPONENTS).join(" ");
    const { stdout } = await consumer.bin(`eslint --format json ${files}`, 1);
    expect(JSON.parse(stdout).map(findingsIn)).toEqual([
      [
        ...IN_SCRIPT,
        "no-class-swap under Reflect.setPrototypeOf",
        "no-unsafe-downcast under PrintableOrder",
      ],
      IN_SCRIPT,
      IN_SCRIPT,
    ]);
  });
}
