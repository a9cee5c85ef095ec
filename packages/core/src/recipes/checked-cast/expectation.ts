// The test that a value has to pass, and the words of its failure.
import { unionConstituents } from "ts-api-utils";
import type ts from "typescript";
import {
  type ClassNode,
  classOfType,
  isOwnCode,
  lineageOf,
  nameOfClass,
} from "../../analysis/index.ts";
import { block, code } from "../../edits/code.ts";
import type { Editor } from "../../edits/editor.ts";
import { freshName, globalName } from "../../edits/naming.ts";
import { indentAt } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { anInstanceOf } from "../../model/wording.ts";
import type { Downcast } from "./match.ts";

/** Prettier's own default is 80, and most projects allow more. */
const LINE_WIDTH = 100;

export interface Expectation extends Downcast {
  /** The classes as the file calls them. */
  readonly names: readonly string[];
}

/** Imports the classes for the code at `at`, if need be. */
export function expectationAt(at: ts.Node, downcast: Downcast, editor: Editor): Expectation {
  const { classes, predicates } = downcast;
  const nameOf = (one: ClassNode) =>
    predicates ? editor.referToType(one, at) : editor.refer(one, at);
  return { ...downcast, names: classes.map(nameOf) };
}

/** Equal for casts that one test serves. */
export function keyOf({ classes, absent, isList, predicates, mayFailAsMissing }: Downcast): string {
  const ids = classes.map((one) => `${one.getSourceFile().fileName}:${one.pos}`);
  return [...ids.sort(), ...absent, isList, predicates && mayFailAsMissing].join();
}

/** The condition under which `value` passes. */
export function testOf(value: string, expectation: Expectation): string[] {
  const { names, absent, isList, predicates } = expectation;
  const isOne = predicates
    ? questionsTo(value, expectation).join(" || ")
    : isInstance(value, names);
  const isEach = `Array.isArray(${value}) && ${value}.every((item) => ${isInstance("item", names)})`;
  return [
    ...absent.map((one) => `${value} === ${one}`),
    isList ? (absent.length > 0 ? `(${isEach})` : isEach) : isOne,
  ];
}

/** `value.isSlider()` */
function questionsTo(value: string, { predicates, mayFailAsMissing }: Downcast): string[] {
  return (predicates?.names ?? []).map(
    (name) => `${value}${mayFailAsMissing ? "?." : "."}${name}()`,
  );
}

export function isInstance(value: string, names: readonly string[]): string {
  return names.map((name) => `${value} instanceof ${name}`).join(" || ");
}

/** `Widget`, for a value or a list that is declared so. */
export function declaredNameOf(downcast: Downcast, project: Project) {
  const { checker } = project;
  const whole = checker.getNonNullableType(downcast.source);
  const source = (checker.isArrayType(whole) ? whole.getNumberIndexType() : undefined) ?? whole;
  const name = (source.aliasSymbol ?? source.getSymbol())?.name ?? "__type";
  if (!name.startsWith("__") && name !== "default") return name;
  // Of a union, the base that all its classes have. A dependency's may be as vague as `EventEmitter`.
  const [first = [], ...others] = unionConstituents(source)
    .map(classOfType)
    .map((one) => (one ? lineageOf(one, project) : []));
  const base = first.find((one) => one.name && others.every((other) => other.includes(one)));
  return base && isOwnCode(base, project) ? base.name?.text : undefined;
}

/** The statement that throws unless `value` passes. It goes beside `at`. */
export function guardStatement(
  value: string,
  at: ts.Statement,
  downcast: Downcast,
  editor: Editor,
): Code {
  const { site, classes, absent, isList } = downcast;
  const { braces, semi, string } = styleOf(at);
  const name = declaredNameOf(downcast, editor.project);
  const declared = classes.some((one) => nameOfClass(one) === name) ? undefined : name;
  const single = declared ? `this ${declared}` : value;
  const subject = isList ? `each ${declared ?? `item of ${value}`}` : single;
  const wanted = classes.map((one) => anInstanceOf(nameOfClass(one)).replaceAll("`", ""));
  const conditions = absent.map((one) => `${value} !== ${one}`);
  const head = `if (${[...conditions, ...failuresOf(value, downcast, editor)].join(" && ")})`;
  const text = string(`Expected ${subject} to be ${wanted.join(" or ")}`);
  const failure = `throw new ${globalName("TypeError", at, editor.project)}(${text})${semi}`;
  const width = indentAt(site.file.text, at.getStart()).length + head.length + failure.length;
  return code`${head} ${width < LINE_WIDTH && !braces ? failure : block([failure])}`;
}

/** The conditions under which a value that is there fails. */
function failuresOf(value: string, downcast: Downcast, editor: Editor): string[] {
  const { site, isList, predicates } = downcast;
  if (predicates) return questionsTo(value, downcast).map((question) => `!${question}`);
  const { names } = expectationAt(site.node, downcast, editor);
  if (!isList) return [`!(${isInstance(value, names)})`];
  const item = freshName(site.node, "item", "one");
  return [
    `!${value}.every((${item}): ${item} is ${names.join(" | ")} => ${isInstance(item, names)})`,
  ];
}
