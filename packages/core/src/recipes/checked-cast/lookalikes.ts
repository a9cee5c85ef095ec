// `if (node.kind === "file" || node.kind === "link") (node as File).path`, where a `Link` has `path` too.
import ts from "typescript";
import {
  type ClassNode,
  enclosingClass,
  flowOf,
  hasMember,
  instanceTypeOf,
  isKindOf,
  isMemberUse,
  lineageOf,
  namedBinding,
  occurrencesOf,
  referencesTo,
} from "../../analysis/index.ts";
import { accessOn, callOf, comparedWith } from "../../ast/ts/bound-syntax.ts";
import { contains, descendants } from "../../ast/ts/tree.ts";
import { groupBy, unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import type { WrittenCastSite } from "../../model/site.ts";

/** An unrelated class that has all that is used, where the condition before the cast lets several tags pass. */
export function lookalikeOf(site: WrittenCastSite, project: Project): ClassNode | undefined {
  const { checker } = project;
  const { operand, classes } = site;
  if (tagsTestedBefore(site, project) <= classes.length) return undefined;
  const source = checker.getNonNullableType(checker.getTypeAtLocation(operand));
  const names = flowOf([site], project)
    .uses.filter(isMemberUse)
    .flatMap(({ name }) => (name === undefined || source.getProperty(name) ? [] : name));
  const related = classes.flatMap((one) => lineageOf(one, project));
  const owners = (names[0] ? occurrencesOf(names[0], project) : []).flatMap(
    (name) => enclosingClass(name) ?? [],
  );
  return unique(owners).find(
    (one) =>
      !related.includes(one) &&
      !isKindOf(one, classes, project) &&
      names.every((name) => hasMember(one, name, project)) &&
      checker.isTypeAssignableTo(instanceTypeOf(one, project), source),
  );
}

/** The most strings that one member of the value may be, by one `if` on the way to the cast. */
function tagsTestedBefore({ node, operand }: WrittenCastSite, project: Project): number {
  const binding = namedBinding(operand, project);
  const tests = (binding ? referencesTo(binding, project) : []).flatMap((name) => {
    const branch = name.end <= node.pos ? ts.findAncestor(name, ts.isIfStatement) : undefined;
    const member = accessOn(name);
    if (!branch || !member || !contains(branch.expression, name) || !contains(branch.parent, node))
      return [];
    // node.kind.includes("file")
    const method = accessOn(member);
    const tag = comparedWith(member) ?? (method && callOf(method)?.arguments[0]);
    if (!tag || !ts.isStringLiteralLike(tag)) return [];
    const isNegated = (one: ts.Node) =>
      ts.isPrefixUnaryExpression(one) ||
      (ts.isBinaryExpression(one) && one.operatorToken.getText().startsWith("!"));
    const negations = descendants(branch.expression, ts.isExpression).filter(
      (one) => contains(one, tag) && isNegated(one),
    );
    const passes = (negations.length % 2 === 0) === contains(branch.thenStatement, node);
    return passes ? { key: `${branch.pos} ${member.getText()}`, tag: tag.text } : [];
  });
  const alike = [...groupBy(tests, ({ key }) => key).values()];
  return Math.max(0, ...alike.map((some) => unique(some.map(({ tag }) => tag)).length));
}
