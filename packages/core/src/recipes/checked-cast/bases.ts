// `(node as Package).name`, where a base declares `name` and a sibling would do as well.
import type ts from "typescript";
import {
  type ClassNode,
  classOfType,
  directConstructionOf,
  enclosingClass,
  instanceTypeOf,
  isKindOf,
  isNeverConstructed,
  isOwnCode,
  isSamePlace,
  lineageOf,
  nameOfClass,
  passageOf,
  statementAlwaysReaching,
  subclassesOf,
  typesAt,
} from "../../analysis/index.ts";
import { enclosingFunction, isAccess, isExit, isThis, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { styleOf } from "../../edits/style.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";
import { ONLY_TYPED_AS_WRITABLE } from "../../platform/built-in-classes.ts";
import { needsNoCast } from "../retyping/needless.ts";

/** The base to check for at each cast that has one. */
export function basesToCheck(sites: readonly WrittenCastSite[], project: Project) {
  const bases = new Map(sites.map((site) => [site, sufficientBaseOf(site, project)]));
  const needed = sites.filter((site) => !bases.get(site));
  // Where the same block needs the class anyway, one check serves both casts.
  const isServed = ({ node, operand, type }: WrittenCastSite) =>
    needed.some((other) => {
      const block = statementAlwaysReaching(other.node)?.parent;
      return (
        !!block &&
        (other.node.pos < node.pos
          ? contains(block, node)
          : block === statementAlwaysReaching(node)?.parent &&
            !leavesBetween(node, other.node, block)) &&
        other.type.getText() === type.getText() &&
        isSamePlace(other.operand, operand, project)
      );
    });
  // A class that keeps taking its own field for the subclass gets one check for it.
  const isHabit = ({ node, operand, type }: WrittenCastSite) => {
    const field = unwrap(operand);
    const alike = needed.filter(
      (other) =>
        enclosingClass(other.node) === enclosingClass(node) &&
        other.operand.getText() === operand.getText() &&
        other.type.getText() === type.getText() &&
        statementAlwaysReaching(other.node)?.parent.parent === enclosingFunction(other.node),
    );
    return isAccess(field) && isThis(field.expression) && alike.length > 1;
  };
  return new Map([...bases].filter(([site, base]) => base && !isServed(site) && !isHabit(site)));
}

function leavesBetween(first: ts.Node, second: ts.Node, block: ts.Node): boolean {
  return descendants(block, isExit).some(({ end }) => first.pos < end && end <= second.pos);
}

/** The class and the bases that it has at run time too. */
function provenLineageOf(owner: ClassNode, project: Project): readonly ClassNode[] {
  const lineage = lineageOf(owner, project);
  const last = lineage.findIndex(
    (one) => !isOwnCode(one, project) && ONLY_TYPED_AS_WRITABLE.has(nameOfClass(one)),
  );
  return last < 0 ? lineage : lineage.slice(0, last + 1);
}

/** The widest class below the value's own that has all that is used, if it has other instances. */
function sufficientBaseOf(site: WrittenCastSite, project: Project): ClassNode | undefined {
  const { checker } = project;
  const [first = [], ...others] = site.classes.map((one) => provenLineageOf(one, project));
  const declared = (typesAt(checker.getTypeAtLocation(site.operand), [], project) ?? []).map(
    (type) => {
      const own = classOfType(type);
      return own ? lineageOf(own, project) : [];
    },
  );
  const bases = first.filter(
    (base) =>
      // Typings may export a class as an empty subclass of itself.
      !site.classes.some(
        (one) =>
          one === base || (!isOwnCode(one, project) && nameOfClass(one) === nameOfClass(base)),
      ) &&
      !base.typeParameters &&
      others.every((lineage) => lineage.includes(base)) &&
      !declared.every((lineage) => lineage.includes(base)),
  );
  if (bases.length === 0) return undefined;
  const { reads, places, isInSight } = passageOf(site, project);
  if (!isInSight || reads.length === 0 || (places.length > 0 && !styleOf(site.node).typed))
    return undefined;

  const mayArrive = (one: ClassNode) =>
    !isKindOf(one, site.classes, project) &&
    declared.some(([own]) => !own || isKindOf(one, [own], project)) &&
    (first.includes(one)
      ? directConstructionOf(one, project)
      : !isNeverConstructed(one, site.node, project));
  const isSufficient = (base: ClassNode) =>
    reads.every((read) => needsNoCast(read, instanceTypeOf(base, project), site, project, "any"));
  // Where the value's own type would do, no class below it says more.
  const [nearest] = declared;
  if (declared.length === 1 && nearest?.[0] && isSufficient(nearest[0])) return undefined;
  const base = bases.findLast(isSufficient);
  return base &&
    (!isOwnCode(base, project) || [base, ...subclassesOf(base, project)].some(mayArrive))
    ? base
    : undefined;
}
