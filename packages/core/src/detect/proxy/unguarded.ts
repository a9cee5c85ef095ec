import { descendantsOf, stringOf, textOf } from "../../ast/estree/tree.ts";
import { codeSpan, listOf } from "../../model/wording.ts";
import { hidesSymbols, keyGuardEdits } from "./key-guard.ts";
import { type HandlerFinding, type HandlerModel, proxyCheck, type ProxyModel } from "./model.ts";
import { proxyLabelOf } from "./naming.ts";
import { isCallable } from "./undeclared-keys.ts";

const messages = {
  invents: `{{proxy}} invents a function for {{names}}, so {{harm}}. Return early for {{keys}}.`,
  joins: `{{proxy}} joins its key to a string in {{join}}, which throws a \`TypeError\` when the language asks for \`{{symbol}}\`. Return early for symbols.`,
  guard: `Return early for {{keys}}.`,
};

/** What calls each of these members implicitly, and the consequence. */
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
      const [node] =
        handler.estimate("get", { key: { kind: "symbol", name: symbol } })?.joins ?? [];
      return node ? [{ symbol, join: codeSpan(textOf(node, proxy.origins.source)) }] : [];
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
        data: { proxy: proxyLabelOf(proxy), keys, ...invented, ...joined },
        suggest() {
          const edits =
            symbols && hides ? undefined : keyGuardEdits(handler, proxy, names, symbols);
          return edits ? [{ messageId: "guard", data: { keys }, edits }] : [];
        },
      },
    ];
  },
);

function invents(handler: HandlerModel, proxy: ProxyModel, name: string): boolean {
  const summary = handler.estimate("get", { key: { kind: "name", name } });
  // A trap that compares its key with this name handles it on purpose.
  if (!summary || summary.matchesKeyByName) return false;
  if (isHandledWhenCalled(handler, name)) return false;
  const invented = summary.results.filter(({ value }) => isCallable(value, proxy));
  return (
    invented.length > 0 && (!summary.mayFilterKey || invented.length === summary.results.length)
  );
}

/** `apply() { if (path.at(-1) === "toJSON") ... }` */
function isHandledWhenCalled({ traps }: HandlerModel, name: string): boolean {
  const apply = traps.get("apply");
  return apply !== undefined && [...descendantsOf(apply)].some((node) => stringOf(node) === name);
}

/** A function that forwards to a real member may be how `Symbol.iterator` works today. */
function answersSymbols(handler: HandlerModel, proxy: ProxyModel): boolean {
  const summary = handler.estimate("get", { key: { kind: "symbol", name: "Symbol.toPrimitive" } });
  const functions = summary?.results.filter(({ value }) => isCallable(value, proxy)) ?? [];
  return functions.length > 0 && functions.every(({ calls }) => calls.length === 0);
}

function wordsFor(names: readonly string[], symbols: boolean): string {
  if (!symbols) return listOf(names);
  return names.length > 0 ? `${names.map(codeSpan).join(", ")} and symbols` : "symbols";
}
