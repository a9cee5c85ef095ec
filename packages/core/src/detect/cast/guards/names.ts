// Where types do not say whether a test is about the class, its name usually does.
import type { Class } from "../types/hierarchy.ts";

function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

const TAG_WORD =
  /(?:type|kind|tag|typename|class|brand|variant|discriminator|opcode)$|^(?:flags?|op|role|category)$/;

/** `kind`, `nodeType`, `_bsontype`, `getType`, `[Symbol.toStringTag]`. */
export function isTagName(name: string): boolean {
  return wordsOf(name).some((word) => TAG_WORD.test(word));
}

/** The member whose class the tag beside it tells, as in `{ type, payload }`. */
export function isPayloadName(name: string): boolean {
  return /^(?:payload|data|value)$/.test(name);
}

const STATE_WORD =
  /^(?:empty|valid|active|ready|open|visible|hidden|dirty|busy|alive|done|ok|new|null|nil|nullish|undefined|defined|present|object|truthy|equal|equals|same|not|optional|required|big|large|small)$|[a-z]{2}(?:ed|ing)$/;

/** `isEmpty` and `isClosed` are about an object's state, and not its class. */
export function namesState(name: string): boolean {
  const last = wordsOf(name).at(-1) ?? "";
  return last !== "string" && STATE_WORD.test(last);
}

/** `isCard` and `assertCardPayment` name a `CardPayment`. `isPayment` names its base. */
export function namesClass(name: string, classes: readonly Class[]): boolean {
  const [verb = "", ...words] = wordsOf(name);
  const isTest = /^(?:is|assert|ensure|expect|check|instance|looks|has)$/.test(verb);
  return isTest && mentionsClass(words.join(" "), classes);
}

/** Whether a text has a word that sets a class's name apart from its base's. */
export function mentionsClass(text: string, classes: readonly Class[]): boolean {
  const words = wordsOf(text);
  return classes.some(({ name, declaration }) => {
    const inherited = wordsOf(declaration.heritageClauses?.[0]?.types[0]?.getText() ?? "");
    const own = wordsOf(name).filter((word) => !inherited.includes(word));
    return words.some((word) => own.includes(word) || word === own.join(""));
  });
}

/** `isMesh`, or a brand under a symbol. */
export function isFlagName(name: string): boolean {
  return /^[_$]*is[A-Z_]|^\[/.test(name) && !namesState(name);
}
