// Whether the trap's code can move into the class or literal that gets the members.
import ts from "typescript";
import {
  type ClassNode,
  effectIn,
  exportedNameOf,
  instanceMembersOf,
  isConstant,
  nameOfClass,
  referencesTo,
} from "../../analysis/index.ts";
import { listedStatementOf, runnerOf, unwrap } from "../../ast/ts/bound-syntax.ts";
import { contains, quoted } from "../../ast/ts/tree.ts";
import {
  obstacle,
  type Obstacle,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../../model/reasons.ts";
import { outOfReach } from "../proxy/obstacles.ts";
import { namesLostAt } from "./captures.ts";
import type { Container } from "./container.ts";
import type { MemberList } from "./match.ts";
import { needsHelper } from "./trap-parts.ts";

export function checkContainer(list: MemberList): Reason[] {
  const { container } = list;
  switch (container.kind) {
    case "own-class":
      return checkOwnClass(container, list);
    case "handler-class":
      return checkHandlerClass(container.owner, list);
    case "literal":
      return reasonsOf(checkLiteralReach(list), checkRoomForDeclarations(container, list));
    case "new-class":
      // It is chosen only where it can hold all that the trap needs.
      return [];
  }
}

function checkOwnClass(
  { code, fields }: Container & { kind: "own-class" },
  { proxied: { project, whole }, captures }: MemberList,
): Obstacle[] {
  const unfit = fields.filter(
    ({ binding }) => !binding || !contains(code, binding) || !isConstant(binding, project),
  );
  const moved = [...captures.targetNames, ...fields.flatMap(({ uses }) => uses)];
  const far = [...moved.filter((node) => !captures.isNearThis(node)), ...captures.handlerThis];
  return [
    ...unfit.map(({ uses: [first = whole] }) =>
      obstacle(
        "opaque-trap",
        first,
        `The trap's ${quoted(first)} cannot become a field, since it changes or is out of reach.`,
      ),
    ),
    ...far.map((node) =>
      obstacle(
        "opaque-trap",
        node,
        `The trap uses ${quoted(node)} where \`this\` is not the instance.`,
      ),
    ),
  ];
}

function checkHandlerClass(
  owner: ClassNode,
  { proxied: { site, project, target }, captures, listed }: MemberList,
): Reason[] {
  const members = instanceMembersOf(owner);
  const refuse = (at: ts.Node, why: string) =>
    obstacle(
      "class-in-use",
      at,
      `\`${nameOfClass(owner)}\` cannot become the adapter, since ${why}.`,
    );
  const others: ts.Node[] = referencesTo(owner, project).filter(
    (one) => !contains(site.handler, one),
  );
  if (exportedNameOf(owner) !== undefined) others.push(owner);
  const needsTarget =
    target.kind !== "blank" || captures.needsTarget || !ts.isNewExpression(unwrap(site.handler));
  return reasonsOf(
    others.map((one) => refuse(one, "other code can use it as a handler")),
    needsTarget ? refuse(site.target, "its traps need the Proxy's target") : undefined,
    listed
      .filter(({ name }) => members.has(name) && !site.traps.has(name))
      .map(({ name }) =>
        refuse(members.get(name)?.[0] ?? owner, `it has a \`${name}\` of its own`),
      ),
  );
}

function checkLiteralReach({ proxied, captures }: MemberList): Obstacle[] {
  return [...namesLostAt(proxied.whole, captures.outerNames, proxied), ...captures.handlerThis].map(
    outOfReach,
  );
}

/** Shared functions and constants go above the statement that makes the literal. */
function checkRoomForDeclarations(
  { helperClass, declaresTarget }: Container & { kind: "literal" },
  { proxied, captures, parts }: MemberList,
): Reasons {
  const { whole, project, target } = proxied;
  const { parent } = whole;
  const statement = listedStatementOf(whole);
  const hasDeclarations =
    declaresTarget || (!helperClass && (captures.outerThis.length > 0 || parts.some(needsHelper)));
  // An arrow function's expression becomes a block that has room.
  if (!hasDeclarations || ts.isArrowFunction(parent)) return undefined;

  const isSelfContained =
    statement &&
    !captures.needsTarget &&
    !captures.outerThis[0] &&
    !namesLostAt(statement.parent, captures.outerNames, proxied)[0];
  const runsWithIt =
    statement &&
    runnerOf(statement) === runnerOf(whole) &&
    !ts.isIterationStatement(statement, true);
  const isReordered =
    target.kind === "object" &&
    effectIn(target.node, project) &&
    !ts.isVariableDeclaration(parent) &&
    parent !== statement;
  return [
    isSelfContained || runsWithIt
      ? undefined
      : obstacle(
          "opaque-trap",
          whole,
          "The trap's code needs a function of its own, and there is no statement to put one before.",
        ),
    isReordered
      ? obstacle(
          "order-dependent",
          whole,
          "The Proxy's target would be made before the rest of its statement.",
        )
      : undefined,
  ];
}
