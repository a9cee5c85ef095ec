import ts from "typescript";
import { cacheIn, flowOf, namesOutOfReach, resetOf } from "../../analysis/index.ts";
import {
  accessOn,
  alternativesOf,
  isAccess,
  isAssignment,
  runnerOf,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import { fileNameOf, quoted } from "../../ast/ts/tree.ts";
import type { RenamedReference } from "../../edits/renaming.ts";
import {
  assumption,
  obstacle,
  type Obstacle,
  type Reason,
  reasonsOf,
} from "../../model/reasons.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { everyEscape, uniformDifference } from "../../safety/uniform.ts";
import { outOfReach } from "../proxy/obstacles.ts";
import { becomesTheRealObject, checkAskedOnce } from "./difference.ts";
import { type LazyProxy, typeQueryOf } from "./match.ts";

export function checkLazyProxy(lazy: LazyProxy): Reason[] {
  const { proxied, answer, renaming, flow } = lazy;
  return reasonsOf(
    // The getter's name means something else where it is needed.
    renaming.conflicts,
    // `export default db` in a file that only a framework loads.
    renaming.unimportedDefaults.map(refuseUnimportedDefault),
    // typeof db.query<Row>
    renaming.typeReferences.map(checkTypeReference),
    // modules[name].db
    checkEveryReferenceIsRenamed(lazy),
    // getDb()[key].bind(getDb())
    answer.source.repeats ? checkAskedOnce(proxied.get, lazy) : undefined,
    // Object.keys(db), db.cache = value, const { query } = db
    checkUses(flow, becomesTheRealObject(lazy)),
    // <db.Provider>, @db.entity
    renaming.references.map(checkRoomForCall),
    // register(db)
    renaming.references.map(({ node }) => checkTimeOfCreation(node, lazy)),
    // The trap names a variable of the function that makes the handler.
    checkTrapCanMove(lazy),
  );
}

function refuseUnimportedDefault(file: ts.SourceFile): Obstacle {
  return obstacle(
    "escapes",
    file,
    `Nothing in the project imports ${fileNameOf(file)}, so a framework or tool may take its default export.`,
  );
}

function checkTypeReference({ node }: RenamedReference<ts.EntityName>): Obstacle | undefined {
  const query = typeQueryOf(node);
  return (
    query?.typeArguments &&
    obstacle("type-error", node, `${quoted(query)} cannot be said of a function's result.`)
  );
}

/** A use that no renamed reference leads to would find the Proxy's name gone. */
function checkEveryReferenceIsRenamed({ proxied, creation, renaming, flow }: LazyProxy): Reason[] {
  const { project, label } = proxied;
  const whole = flowOf([{ node: creation }], project);
  const followed = new Set(flow.uses.map(({ node }) => node));
  const uses = whole.uses.filter(({ node }) => !followed.has(node));
  const refuse = (node: ts.Node) =>
    obstacle("escapes", node, `${label} reaches ${quoted(node)} by a way that cannot be renamed.`);
  if (uses.length > 0)
    return checkUses(
      { uses },
      {
        ...uniformDifference({ subject: label, change: "loses its name" }, ({ node }) =>
          refuse(node),
        ),
        escapes: everyEscape("refuse"),
      },
    );
  return [...whole.values]
    .filter(
      (node) =>
        isAccess(node) && !writeTo(node) && !flow.values.has(node) && !renaming.forwarded.has(node),
    )
    .map(refuse);
}

function checkRoomForCall({ node }: RenamedReference): Obstacle | undefined {
  const user = ts.findAncestor(node.parent, (one) => !isAccess(one));
  const needsName =
    user &&
    (ts.isJsxOpeningLikeElement(user) ||
      ts.isJsxClosingElement(user) ||
      ts.isDecorator(user) ||
      ts.isDecorator(user.parent));
  return needsName
    ? obstacle("escapes", node, `${quoted(user)} has no room for a call.`)
    : undefined;
}

/** A reference that reads no member at once will create the object before the Proxy did. */
function checkTimeOfCreation(node: ts.Expression, lazy: LazyProxy): Reason | undefined {
  const { project, label } = lazy.proxied;
  let value = node;
  // (transaction ?? db).select()
  while (
    ts.isExpression(value.parent) &&
    !isAssignment(value.parent) &&
    alternativesOf(value.parent).includes(value)
  )
    value = value.parent;
  const { parent } = value;
  const isIn =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  if (accessOn(value) ?? isIn) return undefined;
  // const { users, posts } = db
  if (
    ts.isVariableDeclaration(parent) &&
    ts.isObjectBindingPattern(parent.name) &&
    parent.name.elements[0]
  )
    return parent.name.elements.length > 1 ? checkAskedOnce(parent, lazy) : undefined;

  const where = quoted(ts.isShorthandPropertyAssignment(parent) ? parent.parent : parent);
  if (ts.isSourceFile(runnerOf(node)))
    return obstacle(
      "order-dependent",
      node,
      `${where} takes ${label} while the module loads, so a getter would create the object then.`,
    );
  const cache = cacheIn(lazy.answer.source.steps, lazy.object, project);
  const reset = cache && resetOf(cache, project);
  if (!cache || reset) {
    const why = reset
      ? `${quoted(reset.parent)} replaces the object behind it`
      : "the object behind it may change";
    return obstacle("escapes", node, `${where} keeps ${label}, and ${why}.`);
  }
  return assumption(
    "initialisers-run",
    node,
    `Assumes that the object behind ${label} may be created at ${where}, before its first member is read.`,
  );
}

function checkTrapCanMove({
  proxied,
  answer,
  object,
  maker,
  holder,
  getter,
}: LazyProxy): Obstacle[] {
  const moved = getter.binding ? [] : [...answer.source.steps, object];
  return moved
    .flatMap((part) =>
      namesOutOfReach(maker ? proxied.whole : holder.statement, part, proxied.get, proxied.project),
    )
    .map(outOfReach);
}
