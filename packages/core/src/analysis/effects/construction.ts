// Whether it matters when a constructor runs.
import ts from "typescript";
import {
  accessedName,
  callOf,
  isAccess,
  isInvocation,
  isThis,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { bindingOf, isConstant, isOwnCode, isReference } from "../program/bindings.ts";
import { builtInName } from "../program/external-names.ts";
import { modelOf, operandsOf } from "../program/models.ts";
import { walkEvaluated } from "./calls.ts";
import { Effects } from "./effects.ts";
import { drainsIterator } from "./purity.ts";

/** A variable, a member by its name, or whatever is outside the program: the console, the clock. */
type State = ts.Node | string;

const WORLD = "(world)";
const CONTENTS = "(contents)";
/** Any member or item, as a spread reads and `Object.assign` writes. */
const WHOLE = "(whole)";

interface Footprint {
  readonly reads: ReadonlySet<State>;
  readonly writes: ReadonlySet<State>;
  /** It waits, or calls what cannot be determined, so that any code may run. */
  readonly isOpen: boolean;
}

/** Whether `made` can be evaluated after `others`, where it came before them. */
export function canConstructLater(
  made: ts.NewExpression,
  others: readonly ts.Expression[],
  project: Project,
): boolean {
  const [first, second] = [footprintOf([made], project), footprintOf(others, project)];
  const disturbs = (one: Footprint, other: Footprint) => {
    const touched = [...other.reads, ...other.writes];
    return one.isOpen
      ? other.isOpen || touched.length > 0
      : touched.some((state) => [...one.writes].some((written) => overlap(state, written)));
  };
  return !disturbs(first, second) && !disturbs(second, first);
}

function overlap(one: State, other: State): boolean {
  const isMember = (state: State) => typeof state === "string" && state !== WORLD;
  return one === other || ([one, other].includes(WHOLE) && isMember(one) && isMember(other));
}

function footprintOf(roots: readonly ts.Node[], project: Project): Footprint {
  const { code, openings } = new Effects(roots, project);
  const [reads, writes] = [new Set<State>(), new Set<State>()];
  const drains: ts.Node[] = [];
  if (openings.has("dependency")) writes.add(WORLD);
  for (const root of code) {
    // No other code has the new object yet.
    const isBuilding = ts.isConstructorDeclaration(root) || ts.isPropertyDeclaration(root);
    walkEvaluated(root, (node) => {
      if (drainsIterator(node, project)) drains.push(node);
      if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node) || ts.isForOfStatement(node))
        reads.add(WHOLE);
      else if (ts.isIdentifier(node) && isReference(node)) {
        const binding = bindingOf(node, project);
        const isState = binding && isOwnCode(binding, project) && !contains(root, binding);
        if (isState && !isConstant(binding, project)) (writeTo(node) ? writes : reads).add(binding);
      } else if (isInvocation(node)) {
        const model = modelOf(node, project);
        // Two reads of the clock or of a random number can be told apart by their order.
        if (model?.world) writes.add(WORLD);
        const isShared = (operand: ts.Expression) => !(isBuilding && isThis(operand));
        for (const operand of model?.mutates ?? [])
          if (operandsOf(node, operand).some(isShared))
            writes.add(operand === "this" ? CONTENTS : WHOLE);
        if (model && !builtInName(node.expression, project)) reads.add(CONTENTS);
        else if (model?.observes ?? model?.flows) reads.add(WHOLE);
      } else if (isAccess(node) && !callOf(node) && !(isBuilding && isThis(node.expression))) {
        const name = accessedName(node);
        const isItem = /^\d+$|^(?:length|size)$/.test(name ?? "");
        (writeTo(node) ? writes : reads).add(name === undefined ? WHOLE : isItem ? CONTENTS : name);
      }
    });
  }
  return {
    reads,
    writes,
    isOpen: drains.length > 0 || openings.has("unknown") || openings.has("suspension"),
  };
}
