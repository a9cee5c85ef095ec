// Which classes a written type names. Most casts are ruled out here before any type is computed.
import type ts from "typescript";
import type { Cast } from "../../../ast/ts/casts.ts";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { symbolOf } from "../../../ast/ts/declarations.ts";
import { type Class, classOf, isInstantiation } from "./hierarchy.ts";

export interface CastTarget {
  readonly classes: readonly Class[];
  /** The classes are those of an array's items. */
  readonly isArray: boolean;
  readonly isNullable: boolean;
}

/** A class, or a union of classes, with or without `null` and `undefined`. */
export function castTargetOf(node: ts.TypeNode, compiler: Compiler): CastTarget | undefined {
  if (!mayNameClass(node, compiler, new Set())) return undefined;
  return classesIn(compiler.checker.getTypeFromTypeNode(node), compiler);
}

/** The same, or an array of them. An async function's promise is looked through. */
export function dataTargetOf(node: ts.TypeNode, compiler: Compiler): CastTarget | undefined {
  const { checker } = compiler;
  const written = checker.getTypeFromTypeNode(node);
  const type = checker.getAwaitedType(written) ?? written;
  const list = checker.getNonNullableType(type);
  if (!checker.isArrayType(list) || !isInstantiation(list, compiler))
    return classesIn(type, compiler);
  const [item] = checker.getTypeArguments(list);
  const target = item && classesIn(item, compiler);
  return target && { ...target, isArray: true };
}

function classesIn(type: ts.Type, compiler: Compiler): CastTarget | undefined {
  const { Null, Undefined, Void } = compiler.ts.TypeFlags;
  const members = type.isUnion() ? type.types : [type];
  const present = members.filter((member) => !(member.flags & (Null | Undefined | Void)));
  const classes = present.map((member) => classOf(member, compiler));
  if (classes.length === 0 || !classes.every((found) => found !== undefined)) return undefined;
  return { classes, isArray: false, isNullable: present.length < members.length };
}

function mayNameClass(node: ts.TypeNode, compiler: Compiler, seen: Set<ts.Node>): boolean {
  const { ts } = compiler;
  if (seen.has(node)) return false;
  seen.add(node);
  const may = (inner: ts.TypeNode) => mayNameClass(inner, compiler, seen);
  if (ts.isUnionTypeNode(node)) return node.types.some(may);
  if (ts.isTypeReferenceNode(node)) return mayReferToClass(node, compiler, may);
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

function mayReferToClass(
  node: ts.TypeReferenceNode,
  compiler: Compiler,
  may: (inner: ts.TypeNode) => boolean,
): boolean {
  const { ts } = compiler;
  if (ts.isConstTypeReference(node)) return false;
  const symbol = symbolOf(node.typeName, compiler);
  // JSDoc can name a class through a value, which has no symbol as a type.
  if (!symbol) return (node.flags & ts.NodeFlags.JSDoc) !== 0;
  const { Class, Interface, TypeParameter, Enum, EnumMember } = ts.SymbolFlags;
  if (symbol.flags & Class) return true;
  if (symbol.flags & (Interface | TypeParameter | Enum | EnumMember)) return false;
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias) return true;
  if (ts.isMappedTypeNode(alias.type) || ts.isTypeLiteralNode(alias.type)) return false;
  // Nullable<Box>, NonNullable<Box>
  return may(alias.type) || (node.typeArguments?.some(may) ?? false);
}

export interface ClassCast extends Cast {
  /** The outermost cast. It is `operand` itself where only an annotation makes the claim. */
  readonly node: ts.Expression;
  readonly target: CastTarget;
}
