import { afterAll, beforeAll, expect, it } from "vitest";
import { Consumer } from "./consumer.ts";
import { openEditor } from "./language-client.ts";
import { TYPESCRIPT } from "./main-job.ts";
import { configFor } from "./manual.ts";

const DOWNCAST = `import { Order, PrintableOrder } from "./order";

export function receipt(order: Order): string {
  return "🧾 " + (order as PrintableOrder).print();
}
`;

const EVERY_TRICK = `${DOWNCAST}
const parsed: Order = JSON.parse("{}");
Object.setPrototypeOf(new Order(), PrintableOrder.prototype);
const inner = new Map<string, number>();
export const wrapped = new Proxy(inner, {
  get(target, key, receiver) {
    return key in target ? receiver[key] : () => "no " + key;
  },
});
`;

/** Installs the server apart from any project, as an editor does, and answers its path. */
export function useLanguageServer() {
  const editor = new Consumer();
  const install = "npm install --ignore-scripts vscode-langservers-extracted@4.10.0";
  beforeAll(() => editor.run(install));
  afterAll(() => editor.remove());
  return editor.path("node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server");
}

export function itShowsSquiggles(consumer, config, server) {
  it("shows a squiggle in the editor, fixes it, and bears half-typed code", async () => {
    // On disk the file stays empty, so all that follows is about the unsaved buffer.
    consumer.reset({ ...TYPESCRIPT.files, "src/main.ts": "", ...configFor(config) });
    const editor = await openEditor(server, consumer.folder, "src/main.ts");

    const squiggles = await editor.type(DOWNCAST);
    expect(editor.complaints).toEqual([]);
    expect(squiggles).toMatchObject([
      {
        code: "uncast/no-unsafe-downcast",
        codeDescription: { href: expect.stringMatching(/\/docs\/rules\/no-unsafe-downcast\.md$/) },
      },
    ]);
    expect(editor.textIn(squiggles[0].range)).toBe("PrintableOrder");

    const fixed = await editor.applySuggestion(squiggles[0]);
    expect(fixed).toContain("order instanceof PrintableOrder");
    expect(await editor.type(fixed)).toEqual([]);

    // An editor closes brackets as they are opened, so a line that is being typed has code below.
    const seen = new Set();
    for (const { index } of EVERY_TRICK.slice(DOWNCAST.indexOf("return")).matchAll(/\w\b/g)) {
      const cut = DOWNCAST.indexOf("return") + index;
      const rest = EVERY_TRICK.slice(cut).replace(/^[^()\n;]*/, "");
      for (const { code } of await editor.type(EVERY_TRICK.slice(0, cut) + rest)) seen.add(code);
    }
    expect(editor.complaints).toEqual([]);
    // A syntax error has no code.
    expect([...seen]).toEqual(expect.arrayContaining([undefined, "uncast/no-recursive-trap"]));
  });
}
