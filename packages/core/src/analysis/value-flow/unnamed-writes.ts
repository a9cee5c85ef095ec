// The writes that may fill any member of a class or of its instances. They are found by type, since
// every question about a field asks for them.
import ts from "typescript";
import {
  accessedName,
  callOf,
  compilerOf,
  declaredName,
  isAccess,
  isFunction,
  parametersOf,
  prototypeOwner,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { symbolOf } from "../../ast/ts/declarations.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { addTo } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { isOwnCode, namedBinding } from "../program/bindings.ts";
import { type ClassNode, classOfType } from "../program/classes.ts";
import { modelOf } from "../program/models.ts";
import { occurrencesOf } from "../program/names.ts";
import { lineageOf, subclassesOf } from "./hierarchy.ts";
import { isMerge } from "./slots.ts";

/** `Object.assign(level, saved)` or `level[key] = value`, also in a helper that is given `level`. */
export interface UnnamedWrite {
  readonly node: ts.Node;
  /** What `Object.assign` copies from. */
  readonly sources: readonly ts.Expression[] | undefined;
}

type Side = "instance" | "static";

/** Those that may reach the member `name` of the class, of a base or of a subclass. */
export function unnamedWritesTo(
  owner: ClassNode,
  name: string,
  side: Side,
  project: Project,
): UnnamedWrite[] {
  const byClass = writesByClass(project)[side];
  if (name.startsWith("#") || byClass.size === 0) return [];
  const mayHaveIt = (source: ts.Expression) => {
    const node = unwrap(source);
    return (
      !ts.isObjectLiteralExpression(node) ||
      node.properties.some((one) => (declaredName(one.name) ?? name) === name)
    );
  };
  return [...lineageOf(owner, project), ...subclassesOf(owner, project)]
    .flatMap((one) => byClass.get(one) ?? [])
    .filter(({ sources }) => sources?.some(mayHaveIt) ?? true);
}

const writesByClass = memo((project: Project) => {
  const { checker } = project;
  const found: Record<Side, Map<ClassNode, UnnamedWrite[]>> = {
    instance: new Map(),
    static: new Map(),
  };
  for (const { target, ...write } of project.files.flatMap((file) => writesIn(file, project))) {
    const receivers = new Set([unwrap(target)]);
    for (const receiver of receivers) {
      // What a prototype is given is hidden by an instance's own field.
      if (prototypeOwner(receiver)) continue;
      // A module is no class, and the type of one that holds data is slow to work out.
      if (ts.isNamespaceImport(namedBinding(receiver, project) ?? receiver)) continue;
      const type = checker.getApparentType(
        checker.getNonNullableType(checker.getTypeAtLocation(receiver)),
      );
      const owner = classOfType(type);
      if (owner)
        addTo(
          found[type.getConstructSignatures().length > 0 ? "static" : "instance"],
          owner,
          write,
        );
      else if (!checker.isArrayType(type))
        for (const argument of argumentsFor(receiver, project)) receivers.add(unwrap(argument));
    }
  }
  return found;
});

function writesIn(file: ts.SourceFile, project: Project) {
  const isWrite = (node: ts.Node): node is ts.ElementAccessExpression | ts.CallExpression =>
    ts.isElementAccessExpression(node)
      ? accessedName(node) === undefined && !!writeTo(node)
      : ts.isCallExpression(node) &&
        isAccess(node.expression) &&
        ts.isIdentifier(node.expression.expression) &&
        /^(?:Object|Reflect)$/.test(node.expression.expression.text);
  return (isOwnCode(file, project) ? descendants(file, isWrite) : []).flatMap(
    (node): (UnnamedWrite & { target: ts.Expression })[] => {
      if (!ts.isCallExpression(node))
        return [{ node, target: node.expression, sources: undefined }];
      const [target, ...sources] = node.arguments;
      const reshapes = modelOf(node, project)?.observes?.some(
        ({ aspect }) => aspect === "reshaped",
      );
      return target && reshapes
        ? [{ node, target, sources: isMerge(node, project) ? sources : undefined }]
        : [];
    },
  );
}

/** If the node names a parameter: what the calls that name its function pass there. */
function argumentsFor(node: ts.Expression, project: Project): ts.Expression[] {
  const parameter = namedBinding(node, project);
  if (!parameter || !ts.isParameter(parameter) || !isFunction(parameter.parent)) return [];
  return argumentsOfParameter(parameter, parameter.parent, project);
}

const argumentsOfParameter = memo(
  (parameter: ts.ParameterDeclaration, code: FunctionNode, project: Project) => {
    const name = ts.getNameOfDeclaration(code);
    if (!name || !ts.isIdentifier(name)) return [];
    const index = parametersOf(code).indexOf(parameter);
    return occurrencesOf(name.text, project).flatMap((one) => {
      const { parent } = one;
      const call = callOf(
        ts.isPropertyAccessExpression(parent) && parent.name === one ? parent : one,
      );
      const argument = call?.arguments[index];
      if (!argument || isFunction(argument) || ts.isObjectLiteralExpression(argument)) return [];
      // Resolving the call would check all of its arguments. An untyped callee may be any namesake.
      const declared = symbolOf(one, compilerOf(project.checker))?.declarations ?? [];
      const isIt = (other: ts.Declaration) => ts.getNameOfDeclaration(other) === name;
      return declared.length === 0 || declared.some(isIt) || !declared.some(ts.isFunctionLike)
        ? [argument]
        : [];
    });
  },
);
