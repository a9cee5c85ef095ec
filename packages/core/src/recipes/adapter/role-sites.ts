// Puts `new Box(cube)` where the object got its role.
import ts from "typescript";
import {
  type ClassClaim,
  effectIn,
  flowOf,
  isRepeatable,
  nameOfClass,
  prototypeReadsOf,
  type ReachingSwap,
} from "../../analysis/index.ts";
import {
  accessOn,
  prototypeOwner,
  statementsOf,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import { descendants, quoted } from "../../ast/ts/tree.ts";
import { unique } from "../../base/collections.ts";
import { isNullable, replaceWithOperation, yieldsObject } from "../../edits/casts.ts";
import { remove, replace } from "../../edits/change.ts";
import { asArgument, asReceiver, code, joined, withParentheses } from "../../edits/code.ts";
import { freshName, lowerFirst } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code, Edit } from "../../model/change.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";

/**
 * Where a condition, a variable or a table picks among prototypes, it now picks among their classes.
 * Answers the reads of `.prototype` that go.
 */
export function passClasses(claims: readonly ClassClaim[], draft: Draft): ts.Node[] {
  const { project } = draft;
  const indirect = claims.filter(
    ({ site }) => site.kind === "swap" && !prototypeOwner(site.prototype),
  );
  const sites = new Set<ts.Node>(claims.map(({ site }) => site.node));
  const direct = new Set(
    claims.flatMap(({ site }) =>
      site.kind === "swap" && prototypeOwner(site.prototype) ? [unwrap(site.prototype)] : [],
    ),
  );
  const reads = unique(
    indirect.flatMap(({ targetClasses }) =>
      targetClasses.flatMap((targetClass) => prototypeReadsOf(targetClass, project)),
    ),
  );
  const passed = reads.filter((read) => !direct.has(read));
  const { uses } = flowOf(
    passed.map((node) => ({ node })),
    project,
  );
  if (
    !uses.every(
      ({ kind, node }) => kind === "escape" && (sites.has(node) || sites.has(node.parent)),
    )
  )
    return [];
  draft.add(passed.map((read) => replace(read, read.expression)));
  return passed;
}

/** Rewrites one site, and answers the expressions that are then adapters. */
export function wrapObject(
  claim: ClassClaim,
  reaching: readonly ReachingSwap[],
  draft: Draft,
): ts.Node[] {
  const { site, object, targetClasses } = claim;
  const { project } = draft;
  const { node } = site;
  const [targetClass] = targetClasses;

  if (!targetClass || (targetClasses.length > 1 && site.kind !== "swap")) {
    draft.note(
      obstacle(
        "unknown-class",
        node,
        `Nothing at ${quoted(node)} says which of its classes to construct.`,
      ),
    );
    return [];
  }
  const owner =
    site.kind === "swap" ? (prototypeOwner(site.prototype) ?? site.prototype) : undefined;
  const written =
    site.kind === "cast" && ts.isTypeReferenceNode(site.type) && styleOf(node).typed
      ? site.type.typeArguments
      : undefined;
  const makerAt = (at: ts.Node): Code => {
    if (owner && at === node)
      return descendants(owner, ts.isCallExpression).length > 0
        ? code`(${asArgument(owner)})`
        : asReceiver(owner);
    return [draft.refer(targetClass, at), written ? code`<${joined(written, ", ")}>` : ""];
  };
  const made = code`new ${makerAt(node)}(${asArgument(object)})`;
  if (owner && effectIn(owner, project) && effectIn(object, project))
    draft.note(
      obstacle("order-dependent", node, `${quoted(owner)} would run before ${quoted(object)}.`),
    );
  const seenAs = (...kinds: ReachingSwap["how"][]) =>
    unique(reaching.filter(({ how }) => kinds.includes(how)).map((one) => one.node));
  const statement = wrapped(node).parent;
  const isStatement = ts.isExpressionStatement(statement);
  const renamed = isStatement && statementsOf(statement.parent) ? seenAs("after") : [];

  if (renamed.length > 0) {
    const name = freshName(
      statement.parent,
      targetClasses.length > 1 ? "role" : lowerFirst(nameOfClass(targetClass)),
      "adapter",
    );
    draft.add(
      replace(statement, code`const ${name} = ${made}${styleOf(node).semi}`),
      renamed.map((one) => rename(one, name)),
    );
  } else if (isStatement && isRepeatable(object, project)) draft.add(remove(statement));
  else if (site.kind === "swap" && !isStatement && !yieldsObject(node, project))
    draft.note(
      obstacle(
        "member-observed",
        node,
        `The result of ${quoted(node)} is used, and it is not the object.`,
      ),
    );
  else if (site.kind !== "cast" || !isNullable(project.checker.getTypeAtLocation(object)))
    draft.add(replace(withParentheses(node), made));
  else if (isRepeatable(object, project))
    draft.add(wrapIfPresent(node, code`${asReceiver(object)} && ${made}`, draft));
  else
    draft.note(
      obstacle(
        "order-dependent",
        object,
        `${quoted(object)} may be missing, and would have to run twice. Put it in a constant first.`,
      ),
    );

  // Where no variable can hold the adapter, each use makes its own.
  const others = renamed.length > 0 ? seenAs("later") : seenAs("after", "later");
  for (const one of others) {
    if (
      targetClass.members.some(ts.isPropertyDeclaration) ||
      targetClasses.length > 1 ||
      !accessOn(one)
    )
      draft.note(
        obstacle(
          "order-dependent",
          one,
          `${quoted(one)} is not the result of the swap, and so would not be the adapter.`,
        ),
      );
    draft.add(replace(one, code`new ${makerAt(one)}(${one})`));
  }
  return [...(isStatement ? [] : [node]), ...renamed, ...others];
}

/** A cast that also said "never missing" leaves a `!`. */
function wrapIfPresent(cast: ts.Expression, value: Code, { project }: Draft): Edit {
  const outer = withParentheses(cast);
  const asserts = styleOf(cast).typed && !isNullable(project.checker.getTypeAtLocation(cast));
  return asserts ? replace(outer, code`(${value})!`) : replaceWithOperation(outer, value);
}

function rename(node: ts.Expression, name: string): Edit {
  const { parent } = node;
  // The rules leave alone a cast that the swap made true, and the adapter needs none.
  if (wrapped(node) !== node) return replace(wrapped(node), name);
  if (ts.isShorthandPropertyAssignment(parent)) return replace(node, `${node.getText()}: ${name}`);
  return replace(
    node,
    ts.isExportSpecifier(parent) && !parent.propertyName ? `${name} as ${node.getText()}` : name,
  );
}
