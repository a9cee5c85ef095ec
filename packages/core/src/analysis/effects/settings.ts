// What a module reads while it loads that other code may have set by then.
import ts from "typescript";
import {
  accessedName,
  accessOn,
  isFunction,
  runnerOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isInType, isPlatformName, isReference } from "../program/bindings.ts";
import { linksIn } from "../program/modules.ts";
import { writesOf } from "../program/names.ts";
import { originsOf } from "../value-flow/origins.ts";

const SHARED_GLOBALS =
  /^(?:process|globalThis|global|window|self|document|(?:local|session)Storage)$/;

const PROCESS_MODULE = /^(?:node:)?process$/;

/** No code sets these, though nothing may declare them. */
const MODULE_VARIABLES = /^(?:undefined|require|module|exports|__dirname|__filename)$/;

/** `process.env.PORT`, `settings.port`, an imported `let` or a global of the project's own. */
export const settingReadBy = memo((file: ts.SourceFile, project: Project): ts.Node | undefined =>
  descendants(file, ts.isIdentifier, (node) => !isFunction(node))
    .filter((name) => isReference(name) && !isInType(name) && runnerOf(name) === file)
    .filter((name) => !ts.isExportSpecifier(name.parent))
    .find((name) => isSetting(name, project)),
);

function isSetting(name: ts.Identifier, project: Project): boolean {
  const binding = bindingOf(name, project);
  const link = linksIn(name.getSourceFile()).find(({ kind, node }) => {
    const holder = kind === "require" ? ts.findAncestor(node, ts.isVariableDeclaration) : node;
    return binding && holder && contains(holder, binding);
  });
  if (!link) return isPlatformName(name, project) && isSettableGlobal(name, project);
  const isProcess =
    ts.isStringLiteralLike(link.specifier) && PROCESS_MODULE.test(link.specifier.text);
  return isProcess || mayChange(name, project);
}

/** A global that holds state, that a polyfill may supply, or that only the project declares. */
function isSettableGlobal(name: ts.Identifier, project: Project): boolean {
  if (MODULE_VARIABLES.test(name.text)) return false;
  if (SHARED_GLOBALS.test(name.text) || ts.isTypeOfExpression(wrapped(name).parent)) return true;
  const home = bindingOf(name, project)?.getSourceFile();
  const isAssigned = writesOf(name.text, project).some(({ expression }) =>
    SHARED_GLOBALS.test(unwrap(expression).getText()),
  );
  return isAssigned || (!!home && project.files.includes(home));
}

function mayChange(node: ts.Expression, project: Project): boolean {
  const origins = originsOf(node, project);
  const access = accessOn(node);
  return origins.some(({ kind }) => {
    if (kind === "module") return access ? mayChange(access, project) : isTakenApart(node);
    if (kind === "class" || kind === "function")
      return (
        origins.length > 1 || (access ? accessedName(access) !== "prototype" : isTakenApart(node))
      );
    return kind === "primitive" ? origins.length > 1 : kind !== "outside";
  });
}

/** `const { port } = Config`, `{ ...Config }` or `Object.values(Config)`. */
function isTakenApart(node: ts.Expression): boolean {
  const whole = wrapped(node);
  const { parent } = whole;
  return (
    (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) ||
    ts.isSpreadAssignment(parent) ||
    (ts.isCallExpression(parent) && parent.expression !== whole)
  );
}
