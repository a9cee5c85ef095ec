// The methods and getters of a type that throw unless `this` is the very object.
import type ts from "typescript";
import type { Compiler } from "../../ast/ts/compiler.ts";
import {
  CLASS_WITH_SLOTS,
  SLOT_FREE_MEMBER,
  SLOT_FREE_WEB_CLASS,
} from "../../platform/internal-slots.ts";

export interface BrandedMember {
  readonly name: string;
  readonly kind: "method" | "getter";
  /** The class or built-in that declares it. */
  readonly owner: string;
  /** The `#name` that it uses, `#private` where only a declaration is seen, and none for a slot. */
  readonly state: string | undefined;
}

export function brandedMembersOf(type: ts.Type, compiler: Compiler): BrandedMember[] {
  const { checker } = compiler;
  const known = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  // A test before the Proxy is made may have ruled out any one member of a union.
  const lists = (known.isUnion() ? known.types : [known]).map((part) =>
    part.getProperties().flatMap((property) => brandOf(property, compiler) ?? []),
  );
  return lists.every((list) => list.length > 0) ? (lists[0] ?? []) : [];
}

function brandOf(property: ts.Symbol, compiler: Compiler): BrandedMember | undefined {
  const { ts, syntax } = compiler;
  const { name, declarations = [] } = property;
  const declaration = declarations.find((node) => "body" in node && node.body) ?? declarations[0];
  const holder = declaration?.parent;
  if (!declaration || !holder || name.startsWith("#") || name.startsWith("__@")) return undefined;
  if (!ts.isClassLike(holder) && !ts.isInterfaceDeclaration(holder)) return undefined;
  const owner = holder.name?.text ?? "class";
  const isMethod = ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration);
  const member = { name, owner, kind: isMethod ? "method" : "getter" } as const;
  const isStatic = syntax.hasModifier(declaration, ts.SyntaxKind.StaticKeyword);

  if (hasSlots(holder, compiler)) {
    return SLOT_FREE_MEMBER.test(name) || isStatic ? undefined : { ...member, state: undefined };
  }
  if (!ts.isClassLike(holder)) return undefined;
  if (
    ts.isPropertyDeclaration(declaration) &&
    syntax.hasModifier(declaration, ts.SyntaxKind.AccessorKeyword)
  ) {
    return { ...member, state: `accessor ${name}` };
  }
  if (!ts.isMethodDeclaration(declaration) && !ts.isGetAccessor(declaration)) return undefined;
  if (declaration.body) {
    const used = membersOfThisIn(declaration.body, compiler).find((access) =>
      ts.isPrivateIdentifier(access.name),
    );
    if (!used || isReplacedOnInstance(name, holder, compiler)) return undefined;
    return { ...member, state: used.name.text };
  }
  const isMarked =
    holder.getSourceFile().isDeclarationFile &&
    holder.members.some((other) => other.name && ts.isPrivateIdentifier(other.name));
  return isMarked && !isStatic ? { ...member, state: "#private" } : undefined;
}

function hasSlots(
  holder: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
  { ts, checker }: Compiler,
): boolean {
  const { fileName } = holder.getSourceFile();
  const library = /(?:\/|^)lib\.([\w.]+)\.d\.ts$|\/@types\/(node)\//.exec(fileName);
  if (!library || !holder.name) return false;
  if (CLASS_WITH_SLOTS.test(holder.name.text)) return true;
  // Every class of the web platform checks its `this`. An interface with no value is no class.
  if (!/^(?:dom|webworker)/.test(library[1] ?? "") || SLOT_FREE_WEB_CLASS.test(holder.name.text))
    return false;
  const flags = checker.getSymbolAtLocation(holder.name)?.flags ?? ts.SymbolFlags.None;
  return (flags & ts.SymbolFlags.Variable) !== 0;
}

/** `this.name = this.name.bind(this)`, in the constructor. */
function isReplacedOnInstance(
  name: string,
  holder: ts.ClassLikeDeclaration,
  compiler: Compiler,
): boolean {
  const { ts } = compiler;
  const bodies = holder.members.flatMap((member) =>
    ts.isConstructorDeclaration(member) ? (member.body ?? []) : [],
  );
  return bodies
    .flatMap((body) => membersOfThisIn(body, compiler))
    .some((access) => {
      const { parent } = access;
      return access.name.text === name && ts.isBinaryExpression(parent) && parent.left === access;
    });
}

/** Each `this.name` and `this.#name` in a body. */
function membersOfThisIn(body: ts.Node, { ts }: Compiler): ts.PropertyAccessExpression[] {
  const nodes = [body];
  for (const node of nodes) {
    if (ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node))) continue;
    node.forEachChild((child) => void nodes.push(child));
  }
  return nodes
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => expression.kind === ts.SyntaxKind.ThisKeyword);
}
