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

/** Whether a text has a word that sets a class's name apart from its base's, and from others'. */
export function mentionsClass(
  text: string,
  classes: readonly Class[],
  others: readonly { readonly name: string }[] = [],
): boolean {
  // `SQLite` is two words by its capitals.
  const words = wordsOf(text).flatMap((word, index, all) => [word, word + (all[index + 1] ?? "")]);
  const shared = others.flatMap(({ name }) => wordsOf(name));
  return classes.some((one) => {
    const own = ownWordsOf(one).filter((word) => !shared.includes(word));
    return (
      own.length > 0 &&
      words.some((word) => word === own.join("") || own.some((part) => isFormOf(word, part)))
    );
  });
}

/** A long word may have an ending: `circles`, `mongodb`. What can `drag` is `draggable`. */
function isFormOf(word: string, stem: string): boolean {
  if (word.length > 3 && [word, word + word.slice(-1)].some((one) => `${one}able` === stem))
    return true;
  return (
    word === stem || (stem.length > 4 && word.startsWith(stem) && word.length <= stem.length + 2)
  );
}

function ownWordsOf({ name, declaration }: Class): string[] {
  const inherited = wordsOf(declaration.heritageClauses?.[0]?.types[0]?.expression.getText() ?? "");
  return wordsOf(name).filter((word) => !inherited.includes(word));
}

/** `card_payment` for a `CardPayment`. */
export function spellsClass(text: string, classes: readonly Class[]): boolean {
  const bare = (name: string) => name.replace(/[\W_]/g, "").toLowerCase();
  return classes.some(({ name }) => bare(name) === bare(text));
}

/** `CARD` and `CARD_KIND` for a `CardPayment` that extends `Payment`. */
export function spellsOwnName(text: string, classes: readonly Class[]): boolean {
  const spelled = wordsOf(text)
    .filter((word) => !isKeyName(word))
    .join("");
  return spelled !== "" && classes.some((one) => ownWordsOf(one).join("") === spelled);
}

/** What a class is registered under: `Row.typeName`, `Row.ID`. */
export function isKeyName(name: string): boolean {
  return isTagName(name) || /^(?:name|id|key)$/.test(wordsOf(name).at(-1) ?? "");
}

/** `isMesh`, or a brand under a symbol. */
export function isFlagName(name: string): boolean {
  return /^[_$]*is[A-Z_]|^\[/.test(name) && !namesState(name);
}

/** `MockRouter`, `RouterStub`. */
export function isDoubleName(name: string): boolean {
  return wordsOf(name).some((word) => /^(?:mock|fake|stub|dummy|spy)$/.test(word));
}
