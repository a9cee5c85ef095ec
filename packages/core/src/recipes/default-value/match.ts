import ts from "typescript";
import {
  askTrap,
  type Binding,
  effectIn,
  type Fallback,
  fallbackOf,
  type Flow,
  flowOf,
  isConstant,
  isInheritedByAll,
  isMemberUse,
  isOwn,
  isRepeatable,
  type MemberUse,
  namedBinding,
  namesUsedBy,
  originsOf,
  presenceTester,
  type Proxied,
  shapesAmong,
} from "../../analysis/index.ts";
import { isAccess } from "../../ast/ts/bound-syntax.ts";
import type { Access } from "../../ast/ts/expressions.ts";
import { descendants } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { inheritsNothing, type Maker, type Table, tableMakerOf, tableOf } from "./tables.ts";

/** `new Proxy({}, { get: (target, key) => (key in target ? target[key] : 0) })`. */
export interface ProxyWithDefault {
  readonly proxied: Proxied;
  readonly fallback: Fallback;
  readonly maker: Maker | undefined;
  readonly tables: readonly UsedTable[];
}

/** A table, and what the program does with it. */
export interface UsedTable extends Table {
  readonly proxied: Proxied;
  readonly fallback: Fallback;
  readonly flow: Flow;
  /** The reads, calls and updates that may meet the default. */
  readonly reads: ReadonlySet<MemberUse>;
}

export function matchDefaults(proxied: Proxied): ProxyWithDefault | undefined {
  const { site, project } = proxied;
  const fallback = fallbackOf(proxied);
  if (!fallback) return undefined;
  const maker = tableMakerOf(proxied, fallback);
  const found = maker?.calls.flatMap(({ table }) => table ?? []) ?? [
    tableOf(site.node, site.target, fallback.value),
  ];
  const tables = found.map((table): UsedTable => {
    // The object's own methods have the Proxy as `this`.
    const shapes = shapesAmong(originsOf(table.object, project), project);
    const flow = flowOf([{ node: table.creation }], project, shapes);
    const isAlwaysThere = (name: string) =>
      isOwn(askTrap(proxied, "get", name)) ||
      (isInheritedByAll(name) && fallback.test !== "own" && !inheritsNothing(table));
    const reads = flow.uses
      .filter(isMemberUse)
      .filter((use) => use.kind !== "write" || use.write.reads)
      .filter(
        (use) => !namesUsedBy(use, project)?.every(isAlwaysThere) || mayLackKey(use, project),
      );
    return { ...table, proxied, fallback, flow, reads: new Set(reads) };
  });
  return { proxied, fallback, maker, tables };
}

/** `table[levels[index]]` reads the key `"undefined"` where the look-up finds nothing. */
function mayLackKey({ node, name }: MemberUse, project: Project): boolean {
  if (name !== undefined || !ts.isElementAccessExpression(node)) return false;
  return !presenceTester(project, () => false).isPresent(node.argumentExpression);
}

/** A trap that tests for own keys gives `constructor` the default, and `??` would not. */
export function needsOwnKeyTest(use: MemberUse, table: UsedTable): boolean {
  return table.fallback.test === "own" && mayNameInherited(use, table);
}

export function mayNameInherited(use: MemberUse, table: UsedTable): boolean {
  const { project } = table.proxied;
  if (inheritsNothing(table)) return false;
  const key = ts.isElementAccessExpression(use.node) ? use.node.argumentExpression : undefined;
  const isNumber = key && project.checker.getTypeAtLocation(key).flags & ts.TypeFlags.NumberLike;
  return !isNumber && (namesUsedBy(use, project)?.some(isInheritedByAll) ?? true);
}

/** The constant of another file that the default is, and that `at` can import. */
export function importedDefaultAt(
  at: ts.Node,
  { value, proxied: { project } }: UsedTable,
): Binding | undefined {
  const binding =
    value.getSourceFile() === at.getSourceFile() ? undefined : namedBinding(value, project);
  return binding && ts.isVariableDeclaration(binding) && isConstant(binding, project)
    ? binding
    : undefined;
}

/** The key of `table[key]`, if a call or a getter in it may give another key the second time. */
export function unrepeatableKeyOf(access: Access, project: Project): ts.Expression | undefined {
  if (!ts.isElementAccessExpression(access)) return undefined;
  const key = access.argumentExpression;
  const mayChange =
    !!effectIn(key, project) ||
    descendants(key, isAccess).some((one) => !isRepeatable(one, project));
  return mayChange && !isRepeatable(key, project) ? key : undefined;
}
