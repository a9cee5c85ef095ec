// A Proxy that supplies a default becomes a plain object, with the default at each read.
import ts from "typescript";
import {
  askTrap,
  type Fallback,
  fallbackOf,
  flowOf,
  isInheritedByAll,
  isMemberUse,
  isOwn,
  type MemberUse,
  namesUsedBy,
  originFinder,
  originsOf,
  ownerHasMember,
  type Proxied,
  shapesAmong,
  type Use,
} from "../../analysis/index.ts";
import { isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { assumption, obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import { obstacleAt } from "../proxy/obstacles.ts";
import { proxyDraftRecipe } from "../proxy/recipe.ts";
import { giveDefault } from "./reads.ts";
import { checkStoredValues } from "./stored.ts";
import { inheritsNothing, type Table, tablesOf } from "./tables.ts";
import { updateOf } from "./updates.ts";

const OTHER_TRAPS =
  /^(?:has|ownKeys|deleteProperty|defineProperty|getOwnPropertyDescriptor|getPrototypeOf)$/;

export const defaultValue = proxyDraftRecipe((proxied, draft) => {
  const { site, target, label } = proxied;
  const fallback = fallbackOf(proxied);
  if (!fallback) return false;
  const other = [...site.traps.keys()].find((name) => OTHER_TRAPS.test(name));
  if (other ?? target.kind === "self") {
    const why = other ? `also has a \`${other}\` trap` : "is an instance with methods of its own";
    draft.note(obstacle("opaque-trap", site.handler, `${label} ${why}.`));
  } else
    for (const table of tablesOf(proxied, fallback, draft))
      rewrite(proxied, fallback, table, draft);
  return true;
});

function rewrite(proxied: Proxied, fallback: Fallback, table: Table, draft: Draft): void {
  const { project } = proxied;
  // The object's own methods have the Proxy as `this`.
  const shapes = shapesAmong(originsOf(table.object, project), project);
  const { uses } = flowOf([{ node: table.creation }], project, shapes);
  draft.note(readOfHoles(proxied, table, uses));
  const sourcesOf = originFinder(project, (node) => node === table.creation);
  checkStoredValues(proxied, fallback, table, uses, draft);
  for (const use of uses) {
    if (!isMemberUse(use)) {
      checkOtherUse(proxied, fallback, table, use, draft);
      continue;
    }
    if (use.kind === "write" && !isOwn(askTrap(proxied, "set", use.name)))
      draft.note(
        obstacle("opaque-trap", use.node, `${quoted(use.write.node)} runs a \`set\` trap.`),
      );
    if (
      (use.kind === "write" && !use.write.reads) ||
      !needsDefault(proxied, fallback, table, use, draft)
    )
      continue;
    const { node } = use;
    const receiver = isAccess(node) ? node.expression : node.parent.parent;
    const stranger = sourcesOf(receiver).find(
      ({ kind }) => kind !== "given" && (kind !== "primitive" || ts.isOptionalChain(node)),
    );
    if (stranger)
      draft.note(
        obstacle(
          "mixed-values",
          node,
          `${quoted(node)} also reads from something that has no default.`,
        ),
      );
    const reading = { proxied, fallback, table, draft };
    if (use.kind === "write") draft.add(updateOf(use, reading));
    else giveDefault(use, reading);
  }
}

/** An array's own methods read its holes through the Proxy, and so find the default in them. */
function readOfHoles(proxied: Proxied, { object }: Table, uses: readonly Use[]) {
  const { checker } = proxied.project;
  if (!checker.isArrayType(checker.getTypeAtLocation(unwrap(object)))) return undefined;
  const hasHoles =
    !ts.isArrayLiteralExpression(unwrap(object)) || uses.some(({ kind }) => kind === "write");
  const reader = uses.find(
    (use) =>
      (use.kind === "call" && use.name !== "push") ||
      (use.kind === "observe" && (use.aspect === "iterated" || use.aspect === "json")),
  );
  return hasHoles && reader ? obstacleAt(reader, proxied) : undefined;
}

/** False where the read never meets the default, as for `counts.hasOwnProperty`. */
function needsDefault(
  proxied: Proxied,
  fallback: Fallback,
  table: Table,
  use: MemberUse,
  draft: Draft,
): boolean {
  const { project, label } = proxied;
  const isAlwaysThere = (name: string) =>
    isOwn(askTrap(proxied, "get", name)) ||
    (isInheritedByAll(name) && fallback.test !== "own" && !inheritsNothing(table));
  const spelled = askTrap(proxied, "get", undefined).paths.flatMap(({ run }) =>
    [...run.comparedKeys].map(String),
  );
  const known = namesUsedBy(use, project);
  if (known?.every(isAlwaysThere)) return false;
  const names = known ?? spelled.filter((name) => !/^(?:@@|then$|toJSON$)/.test(name));
  const odd = names.find((name) => fallbackOf(proxied, name)?.value !== fallback.value);
  if (odd !== undefined)
    draft.note(
      obstacle(
        "opaque-trap",
        use.node,
        `${label} treats \`${odd}\` apart, and ${quoted(use.node)} may read it.`,
      ),
    );
  return true;
}

function checkOtherUse(
  proxied: Proxied,
  fallback: Fallback,
  table: Table,
  use: Use,
  draft: Draft,
): void {
  if (use.kind === "escape" && use.to === "dependency") {
    const message = `Assumes that code outside the project needs no default, since ${proxied.label} ${use.how}.`;
    draft.note(assumption("no-outside-holder", use.node, message));
    return;
  }
  // A default for `then` or `toJSON` does nothing, unless it is kept or can be called.
  const isInert = (name: string) =>
    !fallbackOf(proxied, name) ||
    (!fallback.isStored &&
      !ts.isFunctionLike(unwrap(table.value)) &&
      proxied.project.checker.getTypeAtLocation(table.value).getCallSignatures().length === 0);
  const isSame =
    use.kind === "observe" &&
    {
      awaited: () => isInert("then"),
      json: () => isInert("toJSON"),
      identity: () => table.isFresh,
      iterated: () => ownerHasMember(proxied, { kind: "target" }, "length") === true,
      coerced: () => false,
      instances: () => false,
      class: () => fallback.test !== "own" || use.operand !== undefined,
      frozen: () => !fallback.isStored,
      keys: () => true,
      has: () => true,
      reshaped: () => true,
      printed: () => true,
      typeof: () => true,
    }[use.aspect]();
  if (!isSame) draft.note(obstacleAt(use, proxied));
}
