// Where does a value come from? The backward search. What it cannot tell is an `unknown` origin.
import ts from "typescript";
import { isWrapper } from "../../ast/ts/bound-syntax.ts";
import { memo } from "../../base/memo.ts";
import { keyOf } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isOwnCode } from "../program/bindings.ts";
import { sourcesOfBinding } from "./backward/bindings.ts";
import { sourcesOfExpression } from "./backward/expressions.ts";
import { watchFailures, withinBudget } from "./budget.ts";
import { type Origin, type Source, unknown, via } from "./origin.ts";

/** Questions nest, as when a receiver's origins decide a field's. Past this, the answer is unknown. */
const MAX_NESTING = 48;

const stateOf = memo((_project: Project) => ({
  open: new Set<ts.Node>(),
  sources: new Map<ts.Node, readonly Source[]>(),
}));

function sourcesOf(node: ts.Node, project: Project): readonly Source[] {
  const { open, sources } = stateOf(project);
  const known = sources.get(node);
  if (known) return known;
  if (open.has(node) || open.size > MAX_NESTING) return [unknown(node)];
  open.add(node);
  try {
    const search = () => sourcesOfBinding(node, project) ?? sourcesOfExpression(node, project);
    const found = withinBudget(project, search) ?? [unknown(node)];
    sources.set(node, found);
    return found;
  } finally {
    open.delete(node);
  }
}

export function resolve(
  starts: readonly Source[],
  project: Project,
  stopsAt?: (node: ts.Expression) => boolean,
): Origin[] {
  const origins: Origin[] = [];
  const seen = new Map<ts.Node, Set<string>>();
  const pending = [...starts];
  const isLost = watchFailures(project);
  for (const source of pending) {
    const { node } = source;
    if (isLost()) return [...origins, unknown(node)];
    const key = source.kind + ("path" in source ? keyOf(source.path) : "");
    const keys = seen.get(node) ?? new Set();
    if (keys.has(key)) continue;
    seen.set(node, keys.add(key));
    if (source.kind !== "via") origins.push(source);
    else if (stopsAt && ts.isExpression(node) && stopsAt(node))
      origins.push({ kind: "given", node });
    else for (const next of sourcesOf(node, project)) pending.push(next);
  }
  return origins;
}

/** Finds origins, going no further back than the expressions that `stopsAt` accepts. */
export function originFinder(project: Project, stopsAt?: (node: ts.Expression) => boolean) {
  const known = new Map<ts.Node, readonly Origin[]>();
  return (value: ts.Node): readonly Origin[] => {
    // All the references to a variable share one answer.
    let node = value;
    while (isWrapper(node) && !stopsAt?.(node)) node = node.expression;
    if (ts.isIdentifier(node) && !stopsAt?.(node)) {
      const binding = bindingOf(node, project);
      if (binding && isOwnCode(binding, project)) node = binding;
    }
    const origins = known.get(node) ?? resolve([via(node)], project, stopsAt);
    // An answer that met an open question may be better when asked again.
    if (stateOf(project).open.size === 0 || origins.every(({ kind }) => kind !== "unknown"))
      known.set(node, origins);
    return origins;
  };
}

const finderOf = memo((project: Project) => originFinder(project));

/** Everything that an expression, variable or parameter may hold, at any time. */
export function originsOf(value: ts.Node, project: Project): readonly Origin[] {
  return finderOf(project)(value);
}
