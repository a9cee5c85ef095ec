// Parsed data may be an array or a primitive where the program's types say that it is an object.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import {
  accessOn,
  allComparedWith,
  enclosingFunction,
  isInTry,
  isNullish,
  listedStatementOf,
  unwrap,
} from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import type { Path, Step } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import type { Aspect } from "../../platform/aspects.ts";
import { builtInName } from "../program/external-names.ts";
import { membersNamed } from "../program/names.ts";
import { contentsOf } from "./backward/contents.ts";
import { constantOf } from "./constants.ts";
import { isTested } from "./nullness.ts";
import { type Origin, via } from "./origin.ts";
import { originsOf, resolve } from "./origins.ts";
import { isInheritedByAll } from "./shapes.ts";
import type { Flow, Use } from "./use.ts";
import { flowOf, type Start } from "./uses.ts";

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
 * A use that could tell a parsed array or primitive in `value` from the object that replaces it at
 * `moment`. Text from outside the project is taken to hold an object there, unless the value's type
 * or a use shows that the program reckons with something else.
 */
export function useSeeingKindOfParsed(
  value: ts.Expression,
  moment: ts.Node,
  project: Project,
): KindUse | undefined {
  const doubts = originsOf(value, project).map((origin) => ({
    origin,
    kind: kindOfValue(origin, project),
  }));
  const doubtful = doubts.filter(({ kind }) => kind !== "object").map(({ origin }) => origin);
  if (doubtful.length === 0) return undefined;
  const { uses, values } = flowOf(doubtful, project);
  const isShown =
    doubts.some(({ kind }) => kind === "array" || kind === "other") ||
    isDeclaredAsOther(unwrap(value), project);
  // `if (row) swap(row)` tests the original.
  const isFirstLook = (node: ts.Node) =>
    node.end <= moment.pos && enclosingFunction(node) === enclosingFunction(moment);
  // `false`, `0` and `""`. A swap of `null` throws, so `?.` cannot tell.
  const truthTests = [...values].filter(
    (node) => ts.isExpression(node) && isTested(node) && !accessOn(node) && !isFirstLook(node),
  );
  const seeing = uses.filter((use) => seesKind(use) && !(isKindTest(use) && isFirstLook(use.node)));
  const kindTest = seeing.find(isKindTest);
  const expectation = kindTest ?? seeing.find((use) => callsMethodOf(PRIMITIVES, use, project));
  // Below the swap in its own block, the value is not `null`, so a truth test is for a primitive.
  const block = listedStatementOf(moment)?.parent ?? moment;
  const primitiveTest =
    [...values].find((one) => isComparedWithPrimitive(one, project) && !isFirstLook(one)) ??
    truthTests.find((one) => contains(block, one) && one.getText() === unwrap(value).getText());
  const node =
    expectation?.node ??
    primitiveTest ??
    (isShown ? (seeing[0]?.node ?? truthTests[0]) : undefined);
  return node && { node, isKindTest: !!kindTest };
}

/** The same for an array alone, where `flow` is that of the parts of the data that `starts` name. */
export function useSeeingParsedArray(
  starts: readonly Start[],
  { uses }: Flow,
  project: Project,
): KindUse | undefined {
  const seeing = uses.filter((use) => seesKind(use) && !ts.isTypeOfExpression(use.node));
  const isShown = ({ node, path = [] }: Start) =>
    originsInside(node, path, project).some((one) => kindOfValue(one, project) === "array");
  // What is typed as an array is a list that the flow takes for its item.
  const callsArray = (use: Use) =>
    use.kind === "call" &&
    !isInheritedByAll(use.name ?? "") &&
    callsMethodOf([Array.prototype], use, project) &&
    project.checker.getTypeAtLocation(use.node.expression).flags & ts.TypeFlags.Any;
  const kindTest = seeing.find(isKindTest);
  const use = kindTest ?? uses.find(callsArray) ?? (starts.some(isShown) ? seeing[0] : undefined);
  return use && { node: use.node, isKindTest: !!kindTest };
}

export interface KindUse {
  readonly node: ts.Node;
  readonly isKindTest: boolean;
}

function isKindTest(use: Use): boolean {
  return use.kind === "observe" && use.aspect === "typeof";
}

const PRIMITIVE = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;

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
  if (use.kind === "call") return use.name === undefined || isMemberOf(PRIMITIVES, use.name);
  return use.kind === "escape";
}

/** `owner === "nobody"`, or the same in a `switch`. */
function isComparedWithPrimitive(node: ts.Node, project: Project): boolean {
  return (
    ts.isExpression(node) &&
    allComparedWith(node).some((one) => project.checker.getTypeAtLocation(one).flags & PRIMITIVE)
  );
}

const PRIMITIVES = [String.prototype, Number.prototype];

function isMemberOf(prototypes: readonly object[], name: string): boolean {
  return prototypes.some((one) => name in one);
}

/** `owner.toUpperCase()` works on a string, and on no class of the project. */
function callsMethodOf(prototypes: readonly object[], use: Use, project: Project): boolean {
  const name = use.kind === "call" ? use.name : undefined;
  return !!name && isMemberOf(prototypes, name) && membersNamed(name, project).length === 0;
}

/** `customer: Customer | string`, a record or its id. */
function isDeclaredAsOther(value: ts.Expression, { checker }: Project): boolean {
  return unionConstituents(checker.getTypeAtLocation(value)).some(
    (one) => one.flags & PRIMITIVE || checker.isArrayType(one),
  );
}

function isObjectLiteral({ node }: Origin): boolean {
  return ts.isObjectLiteralExpression(node);
}

/** What the source shows of a value. `null` counts as an object, since a swap of it throws. */
type Kind = "object" | "array" | "other" | "unseen";

function kindOfValue(origin: Origin, project: Project): Kind {
  // text ? JSON.parse(text) : false
  if (origin.kind === "primitive")
    return ts.isExpression(origin.node) && !isNullish(origin.node) ? "other" : "object";
  if (origin.kind !== "made" || !isParsedText(origin, project)) return "object";
  const { node, path } = origin;
  const name = ts.isCallExpression(node) && builtInName(node.expression, project);
  const [input, reviver] = ts.isCallExpression(node) ? node.arguments : [];
  if (name === "structuredClone" && input) return kindInside(input, path, project);
  if (name !== "JSON.parse" || !input) return "unseen";
  const kinds = originsOf(input, project).map((text) => kindInText(text.node, path, project));
  if (kinds.includes("array")) return "array";
  if (reviver || kinds.includes("other")) return "other";
  return kinds.length > 0 && !kinds.includes("unseen") ? "object" : "unseen";
}

function kindInText(text: ts.Node, path: Path, project: Project): Kind {
  if (!ts.isExpression(text)) return "unseen";
  if (ts.isCallExpression(text) && builtInName(text.expression, project) === "JSON.stringify")
    return text.arguments[0] ? kindInside(text.arguments[0], path, project) : "unseen";
  const constant = constantOf(text, project);
  // Text that the project puts together may say anything.
  if (constant?.kind !== "primitive")
    return ts.isTemplateExpression(text) || ts.isBinaryExpression(text) ? "other" : "unseen";
  const values = path.reduce(partsAt, parsed(String(constant.value)));
  if (values.some(Array.isArray)) return "array";
  return values.every((one) => typeof one === "object") ? "object" : "other";
}

/** Of the value that is serialised or cloned. */
function kindInside(whole: ts.Expression, path: Path, project: Project): Kind {
  const origins = originsInside(whole, path, project);
  if (origins.some(({ node }) => ts.isArrayLiteralExpression(node))) return "array";
  const isOther = ({ kind, node }: Origin) =>
    kind === "primitive" && ts.isExpression(node) && !isNullish(node);
  return origins.some(isOther) ? "other" : "unseen";
}

function originsInside(whole: ts.Node, path: Path, project: Project): readonly Origin[] {
  const parts = path.reduce(
    (sources, step) => contentsOf(sources, step, whole, project),
    [via(whole)],
  );
  return resolve(parts, project);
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
