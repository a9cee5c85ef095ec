// Whether it matters when a constructor runs.
import ts from "typescript";
import {
  accessedName,
  callOf,
  isAccess,
  isFunction,
  isInvocation,
  isStatic,
  isSuper,
  isThis,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains, walk } from "../../ast/ts/tree.ts";
import { reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isConstant, isOwnCode, isReference } from "../program/bindings.ts";
import { builtInName, collectionOf } from "../program/builtins.ts";
import type { ClassNode } from "../program/classes.ts";
import { calleesOf } from "../value-flow/callees.ts";
import { foreignBaseOf, lineageOf } from "../value-flow/hierarchy.ts";
import { accessorsOf } from "./places.ts";
import { loopCallOf } from "./sequence.ts";

/** A variable, a member by its name, or whatever is outside the program: the console, the clock. */
type State = ts.Node | string;

const WORLD = "(world)";
const CONTENTS = "(contents)";

interface Footprint {
  readonly reads: ReadonlySet<State>;
  readonly writes: ReadonlySet<State>;
  readonly calls: readonly ts.Node[];
  /** It waits, or calls what cannot be determined, so that any code may run. */
  readonly isOpen: boolean;
}

/** Whether `made` can be evaluated after `others`, where it came before them. */
export function canConstructLater(
  made: ts.NewExpression,
  owner: ClassNode,
  others: readonly ts.Expression[],
  project: Project,
): boolean {
  const parts = lineageOf(owner, project)
    .flatMap(({ members }) => members)
    .filter(
      (one) =>
        ts.isConstructorDeclaration(one) || (ts.isPropertyDeclaration(one) && !isStatic(one)),
    );
  const first = footprintOfAll([...(made.arguments ?? []), ...parts], project);
  if (foreignBaseOf(owner, project)?.isBuiltIn === false) first.writes.add(WORLD);
  const second = footprintOfAll(others, project);
  const disturbs = (one: typeof first, other: typeof first) => {
    const touched = [...other.reads, ...other.writes];
    return one.isOpen
      ? other.isOpen || touched.length > 0
      : touched.some((state) => one.writes.has(state));
  };
  return !disturbs(first, second) && !disturbs(second, first);
}

function footprintOfAll(roots: readonly ts.Node[], project: Project) {
  const all = [...reachable(roots, (one) => footprintOf(one, project).calls)].map((one) =>
    footprintOf(one, project),
  );
  return {
    reads: new Set(all.flatMap(({ reads }) => [...reads])),
    writes: new Set(all.flatMap(({ writes }) => [...writes])),
    isOpen: all.some(({ isOpen }) => isOpen),
  };
}

const PURE =
  /^(?:JSON\.\w+|Object\.(?:keys|values|entries|fromEntries)|structuredClone|Map|Set|Array(?:\.\w+)?|Number|String|Boolean|Math\.(?!random)\w+|\w*Error)$/;
const MUTATES = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

const footprintOf = memo((root: ts.Node, project: Project): Footprint => {
  const [reads, writes] = [new Set<State>(), new Set<State>()];
  const calls: ts.Node[] = [];
  const openings: ts.Node[] = [];
  // No other code has the new object yet.
  const isBuilding = ts.isConstructorDeclaration(root) || ts.isPropertyDeclaration(root);
  walk(root, (node) => {
    const isLater = node !== root && isFunction(node) && !loopCallOf(node);
    if (isLater || ts.isTypeNode(node) || ts.isDecorator(node)) return false;
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) openings.push(node);
    if (ts.isIdentifier(node) && isReference(node)) {
      const binding = bindingOf(node, project);
      const isState = binding && isOwnCode(binding, project) && !contains(root, binding);
      if (isState && !isConstant(binding, project)) (writeTo(node) ? writes : reads).add(binding);
    } else if (isAccess(node) && !(isBuilding && isThis(node.expression))) {
      const name = accessedName(node);
      const isList =
        collectionOf(node, project) !== undefined ||
        name === undefined ||
        /^\d+$|^length$/.test(name);
      const changes = writeTo(node) ?? (isList && callOf(node) && MUTATES.test(name ?? ""));
      const isFixed = !changes && !isList && callOf(node) !== undefined;
      if (!isFixed) (changes ? writes : reads).add(isList ? CONTENTS : name);
      calls.push(...accessorsOf(node, project));
    } else if (isInvocation(node) && !isSuper(node.expression)) {
      const callee = unwrap(node.expression);
      if (
        PURE.test(builtInName(callee, project) ?? "") ||
        (isAccess(callee) && collectionOf(callee, project))
      )
        return true;
      const { functions, unseen } = calleesOf(callee, project);
      calls.push(...functions);
      if (unseen === "dependency") writes.add(WORLD);
      else if (unseen) openings.push(node);
    }
    return true;
  });
  return { reads, writes, calls, isOpen: openings.length > 0 };
});
