import { descendantsOf, stringOf, textOf } from "../../ast/estree/tree.ts";
import { listOf, quote } from "../../model/wording.ts";
import { guardKeys, hidesSymbols } from "./key-guard.ts";
import { subjectOf } from "./naming.ts";
import { isCallable } from "./openings.ts";
import { type Handler, type HandlerFinding, proxyCheck, type Reading } from "./reading.ts";

const messages = {
  invents: `{{proxy}} invents a function for {{names}}, so {{harm}}. Return early for {{keys}}.`,
  joins: `{{proxy}} joins its key to a string in {{join}}, which throws a \`TypeError\` when the language asks for \`{{symbol}}\`. Return early for symbols.`,
  guard: `Return early for {{keys}}.`,
};

/** What calls each of these members unasked, and what comes of it. */
const HARMS = new Map([
  ["then", "`await`, or returning it from an `async` function, calls that and may never settle"],
  ["toJSON", "`JSON.stringify` calls that, even on an object that only holds the Proxy"],
]);

const SYMBOLS = ["Symbol.toPrimitive", "Symbol.toStringTag"];

export const unguardedGetTrap = proxyCheck(
  { rule: "no-unguarded-get-trap", messages },
  (handler, proxy): HandlerFinding<keyof typeof messages>[] => {
    const names = [...HARMS.keys()].filter((name) => invents(handler, proxy, name));
    const [joined] = SYMBOLS.flatMap((symbol) => {
      const [node] = handler.ask("get", { key: { kind: "symbol", name: symbol } })?.joins ?? [];
      return node ? [{ symbol, join: quote(textOf(node, proxy.origins.source)) }] : [];
    });
    const [first] = names;
    if (!first && !joined) return [];

    const hides = hidesSymbols(handler);
    const symbols = joined !== undefined || (!hides && answersSymbols(handler, proxy));
    const keys = wordsFor(names, symbols);
    const invented = { names: listOf(names), harm: HARMS.get(first ?? "") ?? "" };
    return [
      {
        range: proxy.anchor,
        invented: names,
        messageId: first ? "invents" : "joins",
        data: { proxy: subjectOf(proxy), keys, ...invented, ...joined },
        suggest() {
          const edits = symbols && hides ? undefined : guardKeys(handler, proxy, names, symbols);
          return edits ? [{ messageId: "guard", data: { keys }, edits }] : [];
        },
      },
    ];
  },
);

function invents(handler: Handler, proxy: Reading, name: string): boolean {
  const outcome = handler.ask("get", { key: { kind: "name", name } });
  // A trap that names the key has thought about it.
  if (!outcome || outcome.isSingledOut) return false;
  if (isHandledWhenCalled(handler, name)) return false;
  const invented = outcome.answers.filter(({ value }) => isCallable(value, proxy));
  return invented.length > 0 && (!outcome.mayScreen || invented.length === outcome.answers.length);
}

/** `apply() { if (path.at(-1) === "toJSON") ... }` */
function isHandledWhenCalled({ traps }: Handler, name: string): boolean {
  const apply = traps.get("apply");
  return apply !== undefined && [...descendantsOf(apply)].some((node) => stringOf(node) === name);
}

function answersSymbols(handler: Handler, proxy: Reading): boolean {
  const outcome = handler.ask("get", { key: { kind: "symbol", name: "Symbol.toPrimitive" } });
  return outcome?.answers.some(({ value }) => isCallable(value, proxy)) ?? false;
}

function wordsFor(names: readonly string[], symbols: boolean): string {
  if (!symbols) return listOf(names);
  return names.length > 0 ? `${names.map(quote).join(", ")} and symbols` : "symbols";
}
