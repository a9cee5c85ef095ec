// What is put into a variable, a parameter or an import.
import ts from "typescript";
import { isFunction, parametersOf, writeTo } from "../../../ast/ts/bound-syntax.ts";
import { AWAITED, field, ITEM } from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { RESERVED_PROPS } from "../../../platform/react-functions.ts";
import {
  type Binding,
  type ImportBinding,
  isImportBinding,
  isOwnCode,
  redeclarationsOf,
  referencesTo,
} from "../../program/bindings.ts";
import { importOf } from "../../program/exports.ts";
import { isCommonJs } from "../../program/modules.ts";
import { mentionsOf } from "../../program/names.ts";
import { callersOf } from "../callers.ts";
import { made, outside, type Source, unknown, via } from "../origin.ts";
import { originsOf } from "../origins.ts";
import { stepToElement } from "../slots.ts";
import { contentsOf, wholeModule } from "./contents.ts";
import { modelledArgumentOf } from "./modelled-calls.ts";

/** `undefined` if the node is no binding. */
export function sourcesOfBinding(node: ts.Node, project: Project): Source[] | undefined {
  if (isImportBinding(node)) return importedBy(node, project);
  if (ts.isFunctionDeclaration(node))
    return [{ kind: "function", node }, ...assignedTo(node, project)];
  if (ts.isClassDeclaration(node)) return [{ kind: "class", node }, ...assignedTo(node, project)];
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isBindingElement(node))
    return undefined;
  return [
    ...redeclarationsOf(node, project).flatMap((one) => initialValuesOf(one, project)),
    ...assignedTo(node, project),
  ];
}

function assignedTo(binding: Binding, project: Project): Source[] {
  if (ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const) return [];
  return referencesTo(binding, project).flatMap((name): Source[] => {
    const write = writeTo(name);
    if (!write) return [];
    if (write.value) return [via(write.value)];
    return [write.reads ? { kind: "primitive", node: write.node } : unknown(write.node)];
  });
}

function initialValuesOf(node: Binding, project: Project): Source[] {
  const fallback = "initializer" in node && node.initializer ? [via(node.initializer)] : [];
  if (ts.isParameter(node)) return [...argumentsFor(node, project), ...fallback];
  if (ts.isBindingElement(node)) {
    if (node.dotDotDotToken) return [unknown(node)];
    const step = stepToElement(node, project);
    return [...contentsOf([via(node.parent.parent)], step, node, project), ...fallback];
  }
  if (ts.isCatchClause(node.parent)) return [unknown(node)];
  const loop = node.parent.parent;
  if (ts.isForOfStatement(loop)) {
    const items = contentsOf([via(loop.expression)], ITEM, node, project);
    return loop.awaitModifier ? contentsOf(items, AWAITED, node, project) : items;
  }
  return fallback.length > 0 ? fallback : [{ kind: "primitive", node }];
}

function argumentsFor(parameter: ts.ParameterDeclaration, project: Project): Source[] {
  const code = parameter.parent;
  if (!isFunction(code) || parameter.dotDotDotToken) return [unknown(parameter)];
  const index = parametersOf(code).indexOf(parameter);
  const { calls, callbacks, escapes } = callersOf(code, project);
  const passed = calls.map(({ node, list }): Source => {
    const argument = list[index];
    if (list.slice(0, index + 1).some(ts.isSpreadElement)) return unknown(node);
    return argument ? via(argument) : { kind: "primitive", node };
  });
  const handed = callbacks.flatMap((call) => modelledArgumentOf(call, code, parameter, project));
  // A test's mock replaces the function, and so never calls it.
  const unseen = escapes
    .filter(({ to }) => to !== "mock")
    .map(({ to, node }) => {
      const props = index === 0 && propsGivenAt(node, project);
      if (props) return made(props);
      return to === "unknown" || to === "unread" ? unknown(node) : outside(parameter);
    });
  // With no caller in the project, its callers are outside it.
  const all = [...passed, ...handed, ...unseen];
  return all.length > 0 ? all : [outside(parameter)];
}

function importedBy(binding: ImportBinding, project: Project): Source[] {
  const { file, name, link } = importOf(binding, project);
  if (!link) return [unknown(binding)];
  if (!file || !isOwnCode(file, project)) return [outside(binding)];
  const whole = wholeModule(file, project);
  if (name === undefined || (name === "default" && isCommonJs(file))) return whole;
  return contentsOf(whole, field(name), binding, project);
}

/** The attributes beside a component's tag, unless `defaultProps` may add to them. */
function propsGivenAt(tag: ts.Node, project: Project): ts.JsxAttributes | undefined {
  const { parent } = tag;
  if (ts.isSourceFile(tag) || !ts.isJsxOpeningLikeElement(parent) || parent.tagName !== tag)
    return undefined;
  // React also calls the members of a class, with other arguments.
  const isPlain = originsOf(tag, project).every(({ kind }) => kind === "function");
  return isPlain && mentionsOf(RESERVED_PROPS.defaults, project).length === 0
    ? parent.attributes
    : undefined;
}
