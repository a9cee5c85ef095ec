// Which classes a written type names. Most casts are ruled out here before any type is computed.
import type ts from "typescript";
import type { Cast } from "../../../ast/ts/casts.ts";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { symbolOf } from "../../../ast/ts/declarations.ts";
import { AWAITED, ENTRY, field, ITEM } from "../../../model/path.ts";
import type { DataPath, DataStep } from "../../../model/plain-data.ts";
import { type Class, classOf, isInstantiation } from "./hierarchy.ts";

/** A readonly array, `Set` or `Map` counts as its mutable kind. A `map` holds its values. */
export type ContainerKind = "array" | "record" | "promise" | "set" | "map";

export interface CastTarget {
  readonly classes: readonly Class[];
  /** What holds the instances, outermost first: `["promise", "array"]` for `Promise<User[]>`. */
  readonly containers: readonly ContainerKind[];
  /** Whether `null` or `undefined` may stand where an instance does. */
  readonly isNullable: boolean;
}

/** A class or a union of classes, with or without `null` and `undefined`, or a container of them. */
export function castTargetOf(node: ts.TypeNode, compiler: Compiler): CastTarget | undefined {
  if (!mayName(compiler.ts.SymbolFlags.Class, node, compiler)) return undefined;
  return targetOfType(compiler.checker.getTypeFromTypeNode(node), compiler);
}

/** Whether a written type may be a target, once its type parameters are filled in. */
export function mayStandForClass(node: ts.TypeNode, compiler: Compiler): boolean {
  const { Class, TypeParameter } = compiler.ts.SymbolFlags;
  return mayName(Class | TypeParameter, node, compiler);
}

/** Ends the descent into a type that holds itself, as `type Tree = Tree[]` does. */
const MAX_CONTAINERS = 4;

export function targetOfType(outer: ts.Type, compiler: Compiler): CastTarget | undefined {
  const { Null, Undefined, Void } = compiler.ts.TypeFlags;
  const containers: ContainerKind[] = [];
  for (let type = outer; containers.length <= MAX_CONTAINERS;) {
    const members = type.isUnion() ? type.types : [type];
    const present = members.filter((member) => !(member.flags & (Null | Undefined | Void)));
    const classes = present.map((member) => classOf(member, compiler));
    if (classes.length > 0 && classes.every((found) => found !== undefined)) {
      return { classes, containers, isNullable: present.length < members.length };
    }
    const [only, other] = present;
    const contents = only && !other ? containedTypeOf(only, compiler) : undefined;
    if (!contents) break;
    containers.push(contents.container);
    type = contents.item;
  }
  return undefined;
}

const CONTAINERS = new Map<string, ContainerKind>([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Promise", "promise"],
  ["PromiseLike", "promise"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
]);

/** The kind of container that a type is, and the type of what it holds. */
export function containedTypeOf(
  type: ts.Type,
  compiler: Compiler,
): { readonly container: ContainerKind; readonly item: ts.Type } | undefined {
  const { ts, checker } = compiler;
  if (!(type.flags & ts.TypeFlags.Object) || classOf(type, compiler)) return undefined;
  const container = CONTAINERS.get(type.getSymbol()?.name ?? "");
  if (container && isInstantiation(type, compiler)) {
    const item = checker.getTypeArguments(type)[container === "map" ? 1 : 0];
    return item && { container, item };
  }
  // Listing the properties resolves those of every base, so a declared one settles it first.
  const declared = [...(type.getSymbol()?.members?.values() ?? [])];
  const isIndexed =
    type.aliasSymbol?.name === "Record" ||
    (!declared.some(({ flags }) => flags & ts.SymbolFlags.ClassMember) &&
      type.getProperties().length === 0);
  const item =
    isIndexed &&
    (type.aliasSymbol?.name === "Record"
      ? type.aliasTypeArguments?.[1]
      : (type.getStringIndexType() ?? type.getNumberIndexType()));
  return item ? { container: "record", item } : undefined;
}

function mayName(
  wanted: ts.SymbolFlags,
  node: ts.TypeNode,
  compiler: Compiler,
  answers = new Map<ts.Node, boolean>(),
): boolean {
  const known = answers.get(node);
  if (known !== undefined) return known;
  // An alias may refer to itself.
  answers.set(node, false);
  const may = (inner: ts.TypeNode) => mayName(wanted, inner, compiler, answers);
  const answer = mayNameThrough(wanted, node, compiler, may);
  answers.set(node, answer);
  return answer;
}

function mayNameThrough(
  wanted: ts.SymbolFlags,
  node: ts.TypeNode,
  compiler: Compiler,
  may: (inner: ts.TypeNode) => boolean,
): boolean {
  const { ts } = compiler;
  if (ts.isUnionTypeNode(node)) return node.types.every(may);
  // These may stand beside a class in a union.
  const { kind } = ts.isLiteralTypeNode(node) ? node.literal : node;
  const { NullKeyword, UndefinedKeyword, VoidKeyword, NeverKeyword } = ts.SyntaxKind;
  if ([NullKeyword, UndefinedKeyword, VoidKeyword, NeverKeyword].includes(kind)) return true;
  if (ts.isArrayTypeNode(node)) return may(node.elementType);
  if (ts.isTypeOperatorNode(node))
    return node.operator === ts.SyntaxKind.ReadonlyKeyword && may(node.type);
  if (ts.isTypeLiteralNode(node)) return mayIndexClass(node.members, compiler, may);
  if (ts.isTypeReferenceNode(node)) return mayReferTo(wanted, node, compiler, may);
  if (
    ts.isParenthesizedTypeNode(node) ||
    ts.isJSDocNullableType(node) ||
    ts.isJSDocNonNullableType(node) ||
    ts.isJSDocOptionalType(node)
  ) {
    return may(node.type);
  }
  // (typeof Modes)[keyof typeof Modes] is how an enum is written without `enum`.
  if (ts.isIndexedAccessTypeNode(node))
    return !node.indexType.getText().startsWith("keyof typeof ");
  return ts.isImportTypeNode(node) || ts.isTypeQueryNode(node) || ts.isConditionalTypeNode(node);
}

function mayIndexClass(
  members: readonly ts.TypeElement[],
  { ts }: Compiler,
  may: (inner: ts.TypeNode) => boolean,
): boolean {
  return (
    members.length > 0 &&
    members.every((member) => ts.isIndexSignatureDeclaration(member) && may(member.type))
  );
}

function mayReferTo(
  wanted: ts.SymbolFlags,
  node: ts.TypeReferenceNode,
  compiler: Compiler,
  may: (inner: ts.TypeNode) => boolean,
): boolean {
  const { ts } = compiler;
  if (ts.isConstTypeReference(node)) return false;
  const name = ts.isIdentifier(node.typeName) ? node.typeName.text : "";
  const held = node.typeArguments?.at(-1);
  if (held && (CONTAINERS.has(name) || name === "Record") && may(held)) return true;
  const symbol = symbolOf(node.typeName, compiler);
  // JSDoc can name a class through a value, which has no symbol as a type.
  if (!symbol) return (node.flags & ts.NodeFlags.JSDoc) !== 0;
  const { Interface, TypeParameter, Enum, EnumMember } = ts.SymbolFlags;
  if (symbol.flags & wanted) return true;
  if (symbol.flags & (Interface | TypeParameter | Enum | EnumMember)) return false;
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias) return true;
  if (ts.isMappedTypeNode(alias.type)) return false;
  // Nullable<Box>, NonNullable<Box>
  return may(alias.type) || (node.typeArguments?.some(may) ?? false);
}

export interface ClassCast extends Cast {
  /** The outermost cast. */
  readonly node: ts.Expression;
  readonly target: CastTarget;
}

const STEPS: Record<ContainerKind, DataStep> = {
  array: ITEM,
  set: ITEM,
  map: ENTRY,
  record: field(undefined),
  promise: AWAITED,
};

/** From a value of the target's type to the instances. */
export function pathOf({ containers }: CastTarget): DataPath {
  return containers.map((container) => STEPS[container]);
}
