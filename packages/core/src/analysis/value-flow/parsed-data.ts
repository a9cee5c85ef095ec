// Parsed data may be an array or a primitive where the program's types say that it is an object.
import ts from "typescript";
import { accessOn, enclosingFunction, isInTry, isNullish } from "../../ast/ts/bound-syntax.ts";
import type { Step } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import type { Aspect } from "../../platform/aspects.ts";
import { builtInName } from "../program/external-names.ts";
import { constantOf } from "./constants.ts";
import { isTested } from "./nullness.ts";
import type { Made, Origin } from "./origin.ts";
import { originsOf } from "./origins.ts";
import type { Use } from "./use.ts";
import { flowOf } from "./uses.ts";

/** The argument of `structuredClone`, if the origin is the whole of its result. */
export function originalOfClone(origin: Origin, project: Project): ts.Expression | undefined {
  if (origin.kind !== "made" || origin.path.length > 0) return undefined;
  const { node } = origin;
  const isClone =
    ts.isCallExpression(node) && builtInName(node.expression, project) === "structuredClone";
  return isClone ? node.arguments[0] : undefined;
}

/** Text may parse to any value, where the clone of an object is an object. */
export function isParsedText(origin: Origin, project: Project): boolean {
  if (origin.kind !== "made" || !origin.isParsed) return false;
  const original = originalOfClone(origin, project);
  return !original || !originsOf(original, project).every(isObjectLiteral);
}

/**
 * A use that could tell a parsed array or primitive in `value` from the object that replaces
 * it at `moment`. There is none where the source shows that the data is an object.
 */
export function useSeeingKindOfParsed(
  value: ts.Expression,
  moment: ts.Node,
  project: Project,
): { readonly node: ts.Node; readonly isKindTest: boolean } | undefined {
  const doubtful = originsOf(value, project).filter((origin) =>
    origin.kind === "made"
      ? isParsedText(origin, project) && !isWrittenAsObject(origin, project)
      : // text ? JSON.parse(text) : false
        origin.kind === "primitive" && ts.isExpression(origin.node) && !isNullish(origin.node),
  );
  if (doubtful.length === 0) return undefined;
  const { uses, values } = flowOf(doubtful, project);
  // `if (row) swap(row)` tests the original.
  const isFirstLook = (node: ts.Node) =>
    node.end <= moment.pos && enclosingFunction(node) === enclosingFunction(moment);
  // `false`, `0` and `""`. A swap of `null` throws, so `?.` cannot tell.
  const truthTests = [...values].filter(
    (node) => ts.isExpression(node) && isTested(node) && !accessOn(node) && !isFirstLook(node),
  );
  const isKindTest = (use: Use) => use.kind === "observe" && use.aspect === "typeof";
  const seeing = uses.filter((use) => seesKind(use) && !(isKindTest(use) && isFirstLook(use.node)));
  const kindTest = seeing.find(isKindTest);
  const node = (kindTest ?? seeing[0])?.node ?? truthTests[0];
  return node && { node, isKindTest: !!kindTest };
}

const ASPECTS_OF_KIND: ReadonlySet<Aspect> = new Set([
  "typeof",
  "class",
  "identity",
  "printed",
  "json",
  "coerced",
  "iterated",
]);

function seesKind(use: Use): boolean {
  if (use.kind === "observe") return ASPECTS_OF_KIND.has(use.aspect);
  // A call or a write throws on a primitive, and an array's length follows its items.
  if ((use.kind === "call" || use.kind === "write") && isInTry(use.node)) return true;
  if (use.kind === "write") return /^(?:\d*|length)$/.test(use.name ?? "");
  // `owner.toUpperCase()` works on a string, which a swap leaves as it is.
  if (use.kind === "call")
    return use.name === undefined || use.name in String.prototype || use.name in Number.prototype;
  return use.kind === "escape";
}

function isObjectLiteral({ node }: Origin): boolean {
  return ts.isObjectLiteralExpression(node);
}

/** Whether each text that may be parsed here is written out, and has an object or nothing at the path. */
function isWrittenAsObject({ node, path }: Made, project: Project): boolean {
  if (!ts.isCallExpression(node) || builtInName(node.expression, project) !== "JSON.parse")
    return false;
  const [text, reviver] = node.arguments;
  const texts = text && !reviver ? originsOf(text, project) : [];
  const isObject = (one: unknown) =>
    one === undefined || (typeof one === "object" && !Array.isArray(one));
  return (
    texts.length > 0 &&
    texts.every(({ node: source }) => {
      const constant = ts.isExpression(source) ? constantOf(source, project) : undefined;
      if (constant?.kind !== "primitive") return false;
      return path.reduce(partsAt, parsed(String(constant.value))).every(isObject);
    })
  );
}

/** The value, or none for a text that does not parse. */
function parsed(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}

function partsAt(values: unknown[], step: Step): unknown[] {
  const name = step.kind === "field" ? step.name : undefined;
  return values
    .flatMap((value): [string, unknown][] => Object.entries(value ?? {}))
    .flatMap(([key, part]) => ((name ?? key) === key ? [part] : []));
}
