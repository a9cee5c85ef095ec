// The text of a new `--cast-helper` file.
import type { Style } from "@uncast/core";

export const HELPER_NAME = "checkedCast";

export type Dialect = "typescript" | "module" | "commonjs";

const TYPES = `type Class = NewableFunction & { readonly name: string };

/** A class, an array of instances of some classes, or an absent value. */
type Expected = Class | readonly Class[] | "null" | "undefined";

type Instance<C> = C extends { prototype: infer T } ? T : never;

type Checked<E> = E extends "null"
  ? null
  : E extends "undefined"
    ? undefined
    : E extends readonly (infer C)[]
      ? Instance<C>[]
      : Instance<E>;`;

const JSDOC_TYPES = `/** @typedef {NewableFunction & { readonly name: string }} Class */

/**
 * A class, an array of instances of some classes, or an absent value.
 * @typedef {Class | readonly Class[] | "null" | "undefined"} Expected
 */

/**
 * @template C
 * @typedef {C extends { prototype: infer T } ? T : never} Instance
 */

/**
 * @template E
 * @typedef {E extends "null" ? null
 *   : E extends "undefined" ? undefined
 *   : E extends readonly (infer C)[] ? Instance<C>[]
 *   : Instance<E>} Checked
 */`;

const TYPESCRIPT = {
  types: TYPES,
  check: `/** Returns the value, if it is one of the things expected. */
export function ${HELPER_NAME}<E extends Expected[]>(
  value: unknown,
  ...expected: E
): Checked<E[number]>`,
  result: "value as Checked<E[number]>",
  matches: "function matches(value: unknown, expected: Expected): boolean",
  nameOf: "function nameOf(expected: Expected): string",
};

const javaScript = (modifier: string): typeof TYPESCRIPT => ({
  types: JSDOC_TYPES,
  check: `/**
 * Returns the value, if it is one of the things expected.
 * @template {Expected[]} E
 * @param {unknown} value
 * @param {E} expected
 * @returns {Checked<E[number]>}
 */
${modifier}function ${HELPER_NAME}(value, ...expected)`,
  result: "/** @type {Checked<E[number]>} */ (value)",
  matches: `/**
 * @param {unknown} value
 * @param {Expected} expected
 * @returns {boolean}
 */
function matches(value, expected)`,
  nameOf: `/**
 * @param {Expected} expected
 * @returns {string}
 */
function nameOf(expected)`,
});

export function helperSource(dialect: Dialect): string {
  const { types, check, result, matches, nameOf } =
    dialect === "typescript" ? TYPESCRIPT : javaScript(dialect === "module" ? "export " : "");
  return `${types}

${check} {
  if (!expected.some((one) => matches(value, one))) {
    const wanted = expected.map(nameOf).join(" or ");
    const kind = value === null ? "null" : typeof value;
    const actual = value instanceof Object ? value.constructor.name : kind;
    throw new TypeError(\`Expected \${wanted}, but got \${actual}\`);
  }
  return ${result};
}

${matches} {
  if (expected === "null") return value === null;
  if (expected === "undefined") return value === undefined;
  if (typeof expected === "function") return value instanceof expected;
  if (!Array.isArray(value)) return false;
  return value.every((item) => expected.some((one) => item instanceof one));
}

${nameOf} {
  if (typeof expected === "string") return expected;
  if (typeof expected === "function") return expected.name;
  return \`an array of \${expected.map(nameOf).join(" or ")}\`;
}
${dialect === "commonjs" ? `\nmodule.exports = { ${HELPER_NAME} };\n` : ""}`;
}

/** A text of {@link helperSource}, with another file's indentation, quotes and semicolons. */
export function inStyle(source: string, { indent, semi, string }: Style): string {
  return source
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2))
    .replace(/"([\w ]+)"/g, (_, text: string) => string(text))
    .replace(/;$/gm, semi);
}
