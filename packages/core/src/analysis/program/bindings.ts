// Variables, parameters, functions, classes and imports, and the names that refer to them.
import ts from "typescript";
import { runnerOf, unwrap, writeTo } from "../../ast/ts/bound-syntax.ts";
import { groupBy } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { filesNaming, identifiersNamed } from "./names.ts";

export type Binding =
  | ts.VariableDeclaration
  | ts.ParameterDeclaration
  | ts.BindingElement
  | ts.FunctionDeclaration
  | ts.FunctionExpression
  | ts.ClassLikeDeclaration
  | ts.EnumDeclaration
  | ImportBinding;

export type ImportBinding =
  ts.ImportClause | ts.ImportSpecifier | ts.NamespaceImport | ts.ImportEqualsDeclaration;

export function isImportBinding(node: ts.Node): node is ImportBinding {
  return (
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

export function isBinding(node: ts.Node): node is Binding {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    ts.isClassLike(node) ||
    ts.isEnumDeclaration(node) ||
    isImportBinding(node)
  );
}

/** What `name` would mean as a value at `at`. */
export function lookUp(name: string, at: ts.Node, project: Project): Binding | undefined {
  return bindingIn(project.checker.resolveName(name, at, ts.SymbolFlags.Value, false));
}

function bindingIn(symbol: ts.Symbol | undefined): Binding | undefined {
  const bindings = symbol?.declarations?.filter(isBinding) ?? [];
  // Of a function's overloads, the implementation stands for all.
  return bindings.find((one) => ts.isFunctionDeclaration(one) && one.body) ?? bindings[0];
}

const bindingsOf = memo((_project: Project) =>
  memo((name: ts.Identifier, project: Project) => {
    const namesType = isInType(name) && !ts.findAncestor(name, ts.isTypeQueryNode);
    const { Type, Namespace, Value } = ts.SymbolFlags;
    const find = (meaning: ts.SymbolFlags) =>
      project.checker.resolveName(name.text, name, meaning, false);
    return bindingIn((namesType ? find(Type | Namespace) : undefined) ?? find(Value));
  }),
);

export function bindingOf(name: ts.Identifier, project: Project): Binding | undefined {
  return bindingsOf(project)(name, project);
}

/** Whether the name is erased at run time. */
export function isInType(name: ts.Node): boolean {
  let outer = name;
  while (ts.isQualifiedName(outer.parent) || ts.isPropertyAccessExpression(outer.parent))
    outer = outer.parent;
  const { parent } = outer;
  if (outer.flags & ts.NodeFlags.JSDoc) return true;
  if (!ts.isExpressionWithTypeArguments(parent)) return ts.isTypeNode(parent);
  const clause = parent.parent;
  return (
    ts.isHeritageClause(clause) &&
    (clause.token === ts.SyntaxKind.ImplementsKeyword || !ts.isClassLike(clause.parent))
  );
}

/** False for the names of members, labels and declarations. */
export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === name;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  return !(
    ("name" in parent && parent.name === name) ||
    ("propertyName" in parent && parent.propertyName === name) ||
    ("label" in parent && parent.label === name) ||
    ("qualifier" in parent && parent.qualifier === name) ||
    (name.flags & ts.NodeFlags.JSDoc && "tagName" in parent && parent.tagName === name)
  );
}

const referencesByFile = memo((_project: Project) =>
  memo((_file: ts.SourceFile) => new Map<string, Map<Binding | undefined, ts.Identifier[]>>()),
);

/** Every name that refers to the binding, in types too. Imports of it are bindings of their own. */
export function referencesTo(binding: Binding, project: Project): readonly ts.Identifier[] {
  return knownReferences(project)(binding, project);
}

const knownReferences = memo((_project: Project) => memo(findReferences));

function findReferences(binding: Binding, project: Project): readonly ts.Identifier[] {
  const { name } = binding;
  if (!name || !ts.isIdentifier(name)) return [];
  // `var a; var a;` declares one variable.
  const isVariable = ts.isVariableDeclaration(binding);
  const first = (isVariable ? lookUp(name.text, binding, project) : undefined) ?? binding;
  const inFile = (file: ts.SourceFile) => {
    const byName = referencesByFile(project)(file);
    let byBinding = byName.get(name.text);
    if (!byBinding) {
      const names = identifiersNamed(name.text, file).filter(isReference);
      byName.set(name.text, (byBinding = groupBy(names, (one) => bindingOf(one, project))));
    }
    return byBinding.get(first) ?? [];
  };
  return isGlobal(first, name.text, project)
    ? filesNaming(name.text, project).flatMap(inFile)
    : inFile(binding.getSourceFile());
}

/** Declared at the top of a script, where every other file can see it. */
function isGlobal(binding: Binding, name: string, { checker }: Project): boolean {
  const symbol = checker.resolveName(name, undefined, ts.SymbolFlags.Value, false);
  return !!symbol?.declarations?.includes(binding);
}

/** Whether the binding keeps the value that it starts with. */
export const isConstant = memo((binding: Binding, project: Project): boolean => {
  if (isImportBinding(binding) || ts.getCombinedNodeFlags(binding) & ts.NodeFlags.Const)
    return true;
  // A `var` is one variable for all the rounds of a loop.
  const isVar =
    !ts.isParameter(binding) && !(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.BlockScoped);
  const loop = ts.findAncestor(binding.parent, (one) =>
    ts.isFunctionLike(one) ? "quit" : ts.isIterationStatement(one, false),
  );
  const isCaptured = (name: ts.Node) => runnerOf(name) !== runnerOf(binding);
  if (isVar && loop && referencesTo(binding, project).some(isCaptured)) return false;
  return (
    redeclarationsOf(binding, project).length === 1 &&
    referencesTo(binding, project).every((name) => !writeTo(name))
  );
});

/** The binding, and each `var` that declares it again. */
export function redeclarationsOf(binding: Binding, { checker }: Project): Binding[] {
  const symbol = binding.name && checker.getSymbolAtLocation(binding.name);
  const others = symbol?.declarations?.filter(ts.isVariableDeclaration) ?? [];
  return [binding, ...others.filter((other) => other !== binding)];
}

/** The binding that an expression merely names, seen through casts and parentheses. */
export function namedBinding(node: ts.Expression, project: Project): Binding | undefined {
  const bare = unwrap(node);
  return ts.isIdentifier(bare) ? bindingOf(bare, project) : undefined;
}

const ownFiles = memo((project: Project) => new Set(project.files));

/** Whether this is code of the user's that runs, and no dependency or mere declaration. */
export function isOwnCode(node: ts.Node, project: Project): boolean {
  const file = node.getSourceFile();
  const isDeclared = (one: ts.Node) =>
    !ts.isPropertyDeclaration(one) &&
    ts.canHaveModifiers(one) &&
    !!ts.getModifiers(one)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  return (
    !file.isDeclarationFile && ownFiles(project).has(file) && !ts.findAncestor(node, isDeclared)
  );
}

/** Whether the name is the platform's, such as `Object` where nothing shadows it. */
export function isPlatformName(name: ts.Identifier, project: Project): boolean {
  const binding = bindingOf(name, project);
  if (!binding) return true;
  const isImported = ts.isExternalModule(binding.getSourceFile()) && isImportBinding(binding);
  return !isImported && !isOwnCode(binding, project);
}
