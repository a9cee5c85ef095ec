// What a container holds: a field, an item, a Map's value, a promise's result.
import ts from "typescript";
import { callOf, declaredName, isAccess, isAsync, writeTo } from "../../../ast/ts/bound-syntax.ts";
import { memo } from "../../../base/memo.ts";
import {
  AWAITED,
  isIterated,
  isReadBy,
  ITEM,
  keyOf,
  MAX_DEPTH,
  type Step,
} from "../../../model/path.ts";
import type { Project } from "../../../model/project.ts";
import { commonJsExportsOf, esExportOf } from "../../program/exports.ts";
import { modelOf } from "../../program/models.ts";
import {
  importersOf,
  isCommonJs,
  isExportsObject,
  linkAt,
  targetOf,
} from "../../program/modules.ts";
import { callsNaming, membersNamed, writesOf } from "../../program/names.ts";
import { offBudget, withinBudget } from "../budget.ts";
import { calleesOf } from "../callees.ts";
import { type Made, type Origin, outside, type Source, unknown, via } from "../origin.ts";
import { originsOf } from "../origins.ts";
import type { Use } from "../use.ts";
import { flowOf } from "../uses.ts";
import { membersOfInstances, memberSources, staticMembers } from "./members.ts";
import { addedBy, modelledContentsOf } from "./modelled-calls.ts";
import { resultSourcesOf } from "./results.ts";

/** `at` is the read in question, which is reported if the answer is unknown. */
export function contentsOf(
  containers: readonly Source[],
  step: Step,
  at: ts.Node,
  project: Project,
): Source[] {
  return containers.flatMap((container) => {
    const origins = container.kind === "via" ? originsOf(container.node, project) : [container];
    const held = origins.flatMap((origin) => heldOnceBy(origin, step, at, project));
    // Awaiting a non-promise yields the same expression, at which a search may want to stop.
    const isSame =
      step.kind === "awaited" &&
      held.length === origins.length &&
      held.every((one, index) => one === origins[index]);
    return isSame ? [container] : held;
  });
}

/** Lists that are made of each other, as by many `list = list.filter(...)`, are met in every order. */
const MAX_OPENINGS = 1000;

const searchOf = memo((_read: ts.Node) => ({ opened: new Set<string>(), openings: 0 }));

/** `list = [...list, item]` leads back to a container whose contents are being listed already. */
function heldOnceBy(origin: Origin, step: Step, at: ts.Node, project: Project): Source[] {
  if (origin.kind !== "made") return heldBy(origin, step, at, project);
  const { node, path } = origin;
  const key = [node.getSourceFile().fileName, node.pos, node.end, keyOf([...path, step])].join();
  const search = searchOf(at);
  const { opened } = search;
  if (opened.has(key)) return [];
  search.openings = opened.size === 0 ? 0 : search.openings + 1;
  if (search.openings > MAX_OPENINGS) return [unknown(at)];
  opened.add(key);
  try {
    return heldBy(origin, step, at, project);
  } finally {
    opened.delete(key);
  }
}

function heldBy(origin: Origin, step: Step, at: ts.Node, project: Project): Source[] {
  const name = step.kind === "field" ? step.name : undefined;
  if (origin.kind === "primitive") return [origin];
  if (origin.kind === "outside") {
    if (origin.path.length >= MAX_DEPTH) return [unknown(at)];
    const inner = { ...origin, path: [...origin.path, step] };
    // Awaiting a non-promise gives the value itself, and its type tells which it is.
    if (step.kind === "awaited") return isPromise(origin, project) ? [inner] : [origin, inner];
    if (origin.isGlobal) return [inner];
    return [inner, ...storedIn(origin, step, project).filter(({ kind }) => kind === "via")];
  }
  if (step.kind === "awaited")
    return origin.kind === "made" ? resolvedBy(origin, at, project) : [origin];
  switch (origin.kind) {
    case "made":
      return [
        ...initialContents(origin, step, at, project),
        ...(isDependencyMethod(origin, name, at, project) ? storedInSight : storedIn)(
          origin,
          step,
          project,
        ),
      ];
    case "module":
      return name === undefined ? [unknown(at)] : exportedBy(origin.node, name, at, project);
    case "class":
      if (name === "prototype") return [{ kind: "prototype", node: origin.node }];
      return staticMembers(origin.node, name, at, project);
    case "instance":
    case "prototype":
      return membersOfInstances(origin.node, name, origin.kind === "instance", at, project);
    default:
      return [origin.kind === "unknown" ? origin : unknown(at)];
  }
}

function isPromise({ node, path }: { node: ts.Node; path: readonly Step[] }, { checker }: Project) {
  return path.length === 0 && !!checker.getTypeAtLocation(node).getProperty("then");
}

export function wholeModule(file: ts.SourceFile, project: Project): Source[] {
  const assigned = isCommonJs(file) ? commonJsExportsOf(file, undefined, project) : [];
  if (assigned.length === 0) return [{ kind: "module", node: file }];
  return assigned.map(via);
}

function exportedBy(file: ts.SourceFile, name: string, at: ts.Node, project: Project): Source[] {
  if (isCommonJs(file))
    return [
      ...commonJsExportsOf(file, name, project).map(via),
      ...assignedByImporters(file, name, project),
    ];
  const found = esExportOf(file, name, project);
  if (!found) return [unknown(at)];
  if (found.kind === "module") return wholeModule(found.file, project);
  return [via(found.kind === "binding" ? found.binding : found.node)];
}

/** `config.level = "debug"`, after `const config = require("./config")`. */
function assignedByImporters(file: ts.SourceFile, name: string, project: Project): Source[] {
  const importers = new Set(importersOf(file, project).map(({ node }) => node.getSourceFile()));
  const isModule = (receiver: ts.Expression) =>
    importers.has(receiver.getSourceFile()) &&
    originsOf(receiver, project).some(({ node }) => node === file);
  return writesOf(name, project)
    .filter(({ expression }) => !isExportsObject(expression, project) && isModule(expression))
    .map((target) => {
      const value = writeTo(target)?.value;
      return value ? via(value) : unknown(target);
    });
}

function resolvedBy(origin: Made, at: ts.Node, project: Project): Source[] {
  const { node } = origin;
  if (origin.path.length > 0 || !(ts.isCallExpression(node) || ts.isNewExpression(node)))
    return [origin];
  const returns = modelOf(node, project)?.returns;
  if (returns === "promised-plain-data") return [{ ...origin, path: [AWAITED] }];
  if (returns === "fresh-promise") return modelledContentsOf(origin, node, AWAITED, at, project);
  if (returns ?? ts.isNewExpression(node)) return [origin];
  const link = linkAt(node);
  const file = link && targetOf(link, project);
  if (file) return wholeModule(file, project);
  const functions = calleesOf(node.expression, project).functions.filter(isAsync);
  if (functions.length === 0) return [origin];
  return contentsOf(functions.flatMap(resultSourcesOf), AWAITED, at, project);
}

function initialContents(origin: Made, step: Step, at: ts.Node, project: Project): Source[] {
  const { node, path } = origin;
  const from = (container: ts.Expression, inner = step) =>
    contentsOf([via(container)], inner, at, project);
  if (origin.isParsed)
    return [path.length < MAX_DEPTH ? { ...origin, path: [...path, step] } : unknown(at)];
  const name = step.kind === "field" ? step.name : undefined;
  if (ts.isObjectLiteralExpression(node)) {
    if (step.kind !== "field") return [unknown(at)];
    return node.properties.flatMap((property) => {
      if (ts.isSpreadAssignment(property)) return from(property.expression);
      return isReadBy(step, declaredName(property.name)) ? memberSources(property) : [];
    });
  }

  if (ts.isJsxAttributes(node)) {
    if (name === undefined || name === "children") return [unknown(at)];
    return node.properties.flatMap((attribute): Source[] => {
      if (ts.isJsxSpreadAttribute(attribute)) return from(attribute.expression);
      if (attribute.name.getText() !== name) return [];
      const value = attribute.initializer;
      const inner = value && ts.isJsxExpression(value) ? value.expression : value;
      return [inner ? via(inner) : { kind: "primitive", node: attribute }];
    });
  }
  if (ts.isArrayLiteralExpression(node)) {
    if (!isIterated(step)) return [outside(at)];
    return node.elements.flatMap((item) =>
      ts.isSpreadElement(item) ? from(item.expression, ITEM) : via(item),
    );
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [unknown(at)];
  if (ts.isCallExpression(node) || modelOf(node, project)?.returns)
    return modelledContentsOf(origin, node, step, at, project);
  return originsOf(node.expression, project).flatMap((maker) => {
    if (maker.kind === "class" && step.kind === "field")
      return membersOfInstances(maker.node, name, false, at, project);
    return [maker.kind === "outside" && step.kind === "field" ? outside(at) : unknown(at)];
  });
}

/** `client.query()` on a `new Client()` of a package, where the project defines no `query` by name. */
function isDependencyMethod(
  { node }: Made,
  name: string | undefined,
  at: ts.Node,
  project: Project,
): boolean {
  if (name === undefined || !ts.isNewExpression(node) || !isAccess(at) || !callOf(at)) return false;
  return (
    [writesOf, membersNamed, callsNaming].every((index) => index(name, project).length === 0) &&
    originsOf(node.expression, project).every((one) => one.kind === "outside" && !one.isGlobal)
  );
}

/** A connection is held all over a program. Its methods stay the package's though it cannot be followed to the end. */
function storedInSight(container: Made, step: Step, project: Project): Source[] {
  const search = () => withinBudget(project, () => storedIn(container, step, project));
  return (offBudget(project, search) ?? []).filter(({ node }) => node !== container.node);
}

const usesByPath = memo((_node: ts.Node) => new Map<string, readonly Use[]>());

/** What the program puts into the container after it is made. */
function storedIn(
  container: { node: ts.Node; path: readonly Step[] },
  step: Step,
  project: Project,
): Source[] {
  const known = usesByPath(container.node);
  const key = keyOf(container.path);
  let uses = known.get(key);
  if (!uses) {
    // A walk that asks about this container again must not take it for untouched.
    known.set(key, [{ kind: "escape", node: container.node, to: "unknown", how: "holds itself" }]);
    const mayStore = (use: Use) => use.kind !== "read" && use.kind !== "invoke";
    known.set(key, (uses = flowOf([container], project).uses.filter(mayStore)));
  }
  return uses.flatMap((use): Source[] => {
    if (use.kind === "escape") {
      if (use.to === "mock" || use.to === "inherited") return [];
      return [use.to === "unknown" || use.to === "unread" ? unknown(use.node) : outside(use.node)];
    }
    if (use.kind === "observe") return use.aspect === "reshaped" ? [unknown(use.node)] : [];
    // An item may have moved from the index at which it was written.
    const isThere = (name: string | undefined) =>
      isReadBy(step, name) || (isIterated(step) && isReadBy(ITEM, name));
    if (use.kind === "write" && isThere(use.name)) {
      const { value, reads, node } = use.write;
      if (value) return [via(value)];
      return [reads || ts.isDeleteExpression(node) ? { kind: "primitive", node } : unknown(node)];
    }
    return use.kind === "call" ? addedBy(use.call, step, project) : [];
  });
}
