// How a plain object, with the default written at each read, differs from the Proxy.
import ts from "typescript";
import {
  askTrap,
  builtInName,
  calleesOf,
  constantOf,
  conversionHasEffect,
  fallbackOf,
  isConstant,
  isMethodCall,
  isOwn,
  isRepeatable,
  isVague,
  keysComparedIn,
  mayBeRefilled,
  type MemberUse,
  type MemberWrite,
  namedBinding,
  namesOutOfReach,
  namesUsedBy,
  originFinder,
  outerNamesIn,
  ownerHasMember,
  presenceTester,
} from "../../analysis/index.ts";
import {
  isAccess,
  isLogicalAssignment,
  isThis,
  receiversIn,
  unwrap,
  wrapped,
} from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { descendants, isJavaScript, quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import {
  assumption,
  obstacle,
  type Obstacle,
  type ObstacleCode,
  type Reason,
  type Reasons,
  reasonsOf,
} from "../../model/reasons.ts";
import { isProbedByLanguage, PROBED_METHODS, READS_ONLY_KEYS } from "../../platform/proxies.ts";
import type { Difference } from "../../safety/check-uses.ts";
import { trappedOperations } from "../proxy/obstacles.ts";
import { importedDefaultAt, needsOwnKeyTest, unrepeatableKeyOf, type UsedTable } from "./match.ts";
import { emptyValuesIn, testsTheValue } from "./stored.ts";

export function losesItsDefault(table: UsedTable): Difference {
  const { proxied, fallback } = table;
  const { project, label } = proxied;
  const hasHoles = mayHaveHoles(table);
  const sourcesOf = originFinder(
    project,
    (node) => node === table.creation || mayBeRefilled(node, project),
  );
  return {
    subject: label,
    change: "loses its default",
    aspects: {
      has: "same",
      reshaped: "same",
      printed: "same",
      typeof: "same",
      awaited: "same",
      coerced: "differs",
      instances: "differs",
      identity: table.isFresh ? "same" : "differs",
      // A trap that tests for own keys answers `table.constructor` with the default.
      class: ({ operand }) => (fallback.test !== "own" || operand ? "same" : "differs"),
      frozen: fallback.isStored ? "differs" : "same",
      keys: ({ node }) =>
        readsOnlyKeys(node, project) ? "same" : checkPlainRead("keys-observed", node, table),
      json: ({ node }) => (hasHoles ? "differs" : checkPlainRead("keys-observed", node, table)),
      iterated: () =>
        !hasHoles && ownerHasMember(proxied, { kind: "target" }, "length") ? "same" : "differs",
    },
    // The other implicit members are answered by `coerced` and `iterated`.
    implicit: (name) =>
      PROBED_METHODS.includes(name) && !isInertFor(name, table) ? "differs" : "same",
    member: (use) =>
      reasonsOf(
        // list.map(...), which finds the default in the holes
        hasHoles && use.kind === "call" && use.name !== "push"
          ? refuse(use.node, "reads the holes of the array through the trap")
          : undefined,
        // const { a } = table, which gets the default only for `undefined`
        ts.isBindingElement(use.node) ? checkPlainRead("mixed-values", use.node, table) : undefined,
        use.kind === "write" && !isOwn(askTrap(proxied, "set", use.name))
          ? refuse(use.write.node, "runs a `set` trap")
          : undefined,
        table.reads.has(use) ? checkDefaultedRead(use, table, sourcesOf) : undefined,
      ),
    needsEdit: (use) =>
      !table.flow.values.has(receiverOf(use)) && (use.kind !== "write" || use.write.reads),

    operations: trappedOperations(proxied),
    escapes: {
      dependency: ({ node, how }) =>
        assumption(
          "no-outside-holder",
          node,
          `Assumes that code outside the project needs no default and hands the object to no code that does, since ${label} ${how}.`,
        ),
      inherited: "refuse",
      published: "refuse",
      mock: "refuse",
      unread: "refuse",
      unknown: "refuse",
    },
  };
}

function receiverOf({ node }: MemberUse): ts.Node {
  return isAccess(node) ? node.expression : node.parent.parent;
}

function refuse(node: ts.Node, why: string): Obstacle {
  return obstacle("opaque-trap", node, `${quoted(node)} ${why}.`);
}

function mayHaveHoles({
  object,
  flow,
  proxied: {
    project: { checker },
  },
}: UsedTable): boolean {
  const bare = unwrap(object);
  if (!checker.isArrayType(checker.getTypeAtLocation(bare))) return false;
  return !ts.isArrayLiteralExpression(bare) || flow.uses.some(({ kind }) => kind === "write");
}

function readsOnlyKeys(node: ts.Node, project: Project): boolean {
  const callee = ts.isCallExpression(node) && builtInName(node.expression, project);
  return ts.isForInStatement(node.parent) || (!!callee && READS_ONLY_KEYS.has(callee));
}

/** A default for `then` or `toJSON` does nothing, unless it is stored or can be called. */
function isInertFor(name: string, { proxied, fallback, value }: UsedTable): boolean {
  const isCallable =
    ts.isFunctionLike(unwrap(value)) ||
    proxied.project.checker.getTypeAtLocation(value).getCallSignatures().length > 0;
  return !fallbackOf(proxied, name) || (!fallback.isStored && !isCallable);
}

/** `reader` will see a stored value as it is, where the trap gave the default for it. */
function checkPlainRead(code: ObstacleCode, reader: ts.Node, table: UsedTable): Obstacle[] {
  if (!testsTheValue(table.fallback)) return [];
  const kind = table.fallback.test === "truthy" ? "a falsy value" : "`null` or `undefined`";
  return emptyValuesIn(table).map((node) =>
    obstacle(
      code,
      node,
      `${quoted(node)} may put ${kind} into ${table.proxied.label}, which ${quoted(reader)} sees as the default.`,
    ),
  );
}

/** Whether the default can be written out at this use, and means there what the trap meant. */
function checkDefaultedRead(
  use: MemberUse,
  table: UsedTable,
  sourcesOf: ReturnType<typeof originFinder>,
): Reason[] {
  const { node } = use;
  const { isPresent } = presenceTester(table.proxied.project, (one) => one === table.creation);

  // (flag ? table : other)[key], tables.get(id)?.[key]
  const isMixed =
    sourcesOf(receiverOf(use)).some(
      (one) => one.node !== table.creation && one.kind !== "primitive",
    ) ||
    (isAccess(node) && ts.isOptionalChain(node) && !isPresent(node.expression));
  return reasonsOf(
    checkSpecialKeys(use, table),
    checkKeyConversion(use, table),
    table.fallback.isKey ? checkKeyAsDefault(use, table) : undefined,
    isMixed
      ? obstacle(
          "mixed-values",
          node,
          `${quoted(node)} also reads from something that has no default.`,
        )
      : undefined,
    use.kind === "write" ? checkUpdate(use, table) : checkRead(use, table),
  );
}

/** `if (key === "size") return ...` in the trap. */
function checkSpecialKeys(use: MemberUse, { proxied, fallback }: UsedTable): Obstacle[] {
  const names =
    namesUsedBy(use, proxied.project) ??
    keysComparedIn(askTrap(proxied, "get", undefined)).filter((name) => !isProbedByLanguage(name));
  return names
    .filter((name) => fallbackOf(proxied, name)?.value !== fallback.value)
    .map((name) =>
      obstacle(
        "opaque-trap",
        use.node,
        `${proxied.label} treats \`${name}\` apart, and ${quoted(use.node)} may read it.`,
      ),
    );
}

/** `table[key]++` names its key more than once afterwards, and each time an object makes its text anew. */
function checkKeyConversion(use: MemberUse, table: UsedTable): Obstacle | undefined {
  const { node } = use;
  const { project } = table.proxied;
  const isRepeated = use.kind === "write" || table.fallback.isStored || needsOwnKeyTest(use, table);
  if (!isRepeated || !ts.isElementAccessExpression(node)) return undefined;
  return conversionHasEffect(node.argumentExpression, project)
    ? refuse(node, "would turn its key into text more often, which runs code")
    : undefined;
}

/** The trap was given the key as a string, and the read will name it a second time. */
function checkKeyAsDefault(
  { node, name, kind }: MemberUse,
  { proxied: { project } }: UsedTable,
): Obstacle | undefined {
  if (kind === "read" && name !== undefined && !name.startsWith("@@")) return undefined;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
  const isText =
    key &&
    !isJavaScript(key.getSourceFile()) &&
    project.checker.isTypeAssignableTo(
      project.checker.getTypeAtLocation(unwrap(key)),
      project.checker.getStringType(),
    ) &&
    !isVague(project.checker.getTypeAtLocation(unwrap(key)));
  return kind === "read" && isText && isRepeatable(key, project)
    ? undefined
    : refuse(
        node,
        "would have to repeat its key as the default, and that may not be the same string",
      );
}

function checkRead(use: MemberUse, table: UsedTable): Reasons {
  const { node } = use;
  const { fallback, proxied } = table;
  if (ts.isBindingElement(node)) {
    const isPlain =
      !node.initializer &&
      !fallback.isStored &&
      fallback.test !== "truthy" &&
      !needsOwnKeyTest(use, table);
    return isPlain
      ? checkDefaultInReach(node, table)
      : refuse(node, "is destructured, which has no way to say what the trap did");
  }
  return [
    needsOwnKeyTest(use, table) && !isRepeatable(node, proxied.project)
      ? refuse(node, "would have to be evaluated twice")
      : undefined,
    fallback.isStored && ts.isOptionalChain(node)
      ? refuse(node, "would have to be assigned, which an optional chain cannot be")
      : undefined,
    isMethodCall(use) ? checkCallee(node, table) : undefined,
    checkDefaultInReach(node, table),
  ];
}

function checkUpdate(use: MemberWrite, table: UsedTable): Reasons {
  const { project } = table.proxied;
  const {
    node,
    write: { node: update },
  } = use;
  if (ts.isBinaryExpression(update) && isLogicalAssignment(update)) {
    // `||=` does the same for a falsy default as for a missing key.
    const isSame =
      update.operatorToken.getText() === "||=" && /^(?:0|false|""|'')$/.test(table.value.getText());
    return isSame && !needsOwnKeyTest(use, table)
      ? undefined
      : refuse(update, "tests the default itself");
  }
  const canDeclareKey =
    ts.isExpressionStatement(update.parent) || ts.isArrowFunction(update.parent);
  const isRepeated =
    !isRepeatable(node.expression, project) ||
    (!canDeclareKey && !!unrepeatableKeyOf(node, project));
  return [
    isRepeated ? refuse(update, "would have to evaluate its operands twice") : undefined,
    checkDefaultInReach(node, table),
  ];
}

function checkDefaultInReach(at: ts.Node, table: UsedTable): Obstacle | undefined {
  const {
    value,
    proxied: { project, label },
  } = table;
  const lost =
    descendants(value, isThis)[0] ??
    namesOutOfReach(at, value, value, project)[0] ??
    localOfAnotherRun(at, table);
  if (!lost || table.fallback.isKey || importedDefaultAt(at, table)) return undefined;
  return obstacle(
    "opaque-trap",
    at,
    `The default of ${label}, ${quoted(value)}, cannot be named where ${quoted(at)} needs it.`,
  );
}

/** A local that the default names, where the table at `at` may come from another call or round. */
function localOfAnotherRun(at: ts.Node, table: UsedTable): ts.Identifier | undefined {
  const { value, creation, proxied } = table;
  const { project } = proxied;
  const holder = isAccess(at) ? namedBinding(at.expression, project) : undefined;
  if (holder && holder === wrapped(creation).parent && isConstant(holder, project))
    return undefined;
  return outerNamesIn(value, value, project).find((name) => {
    const binding = namedBinding(name, project);
    const scope = binding && ts.findAncestor(binding.parent, runsRepeatedly);
    return scope && constantOf(name, project)?.kind !== "primitive";
  });
}

function runsRepeatedly(node: ts.Node): boolean {
  return ts.isFunctionLike(node) || ts.isIterationStatement(node, false);
}

/** `(handlers[name] ?? ignore)()` has no `this`. */
function checkCallee(node: Access, { proxied: { project }, object, value }: UsedTable): Reason {
  const literal = unwrap(object);
  const members = ts.isObjectLiteralExpression(literal) ? literal.properties : [];
  const functions = [
    ...members.flatMap((one): readonly ts.Node[] =>
      ts.isPropertyAssignment(one) ? calleesOf(one.initializer, project).functions : [one],
    ),
    ...calleesOf(value, project).functions,
  ];
  return functions.some((one) => receiversIn(one).length > 0)
    ? obstacle(
        "detached-method",
        node,
        `${quoted(node)} would be called without its object as \`this\`.`,
      )
    : assumption(
        "this-changes",
        node,
        `Assumes that the functions which ${quoted(node)} calls do not use \`this\`.`,
      );
}
