// Who declares a function, or where it is imported from if its package's types are not installed.
import type ts from "typescript";
import type { Compiler } from "../../../ast/ts/compiler.ts";
import { annotationOf, nameOf, symbolOf } from "../../../ast/ts/declarations.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { referentOf } from "../../../ast/ts/written-members.ts";
import { PLATFORM_TYPINGS } from "../../../platform/built-in-classes.ts";
import { CALL, STREAM_PACKAGE } from "../../../platform/data-sources.ts";

export interface Callee {
  /** Nothing for the platform's and the project's own. */
  readonly package: string | undefined;
  /** Declared by typings that are not the project's. */
  readonly isExternal: boolean;
  /** The class or interface. Empty for a function. */
  readonly owner: string;
  readonly member: string;
  /** The implementation, where the project has it. */
  readonly body?: FunctionNode | undefined;
}

export function calleeOf(call: ts.CallExpression, compiler: Compiler): Callee | undefined {
  const { ts, syntax } = compiler;
  const callee = syntax.unwrap(call.expression);
  const isMember = ts.isPropertyAccessExpression(callee);
  if (!isMember && !ts.isIdentifier(callee)) return undefined;
  const symbol = referentOf(callee, compiler);
  const [first] = symbol?.declarations ?? [];
  const member = isMember ? callee.name.text : CALL;
  if (symbol && first && !ts.isModuleDeclaration(first)) {
    const body = implementationOf(symbol, compiler);
    const isValue = !isMember && !body && symbol.flags & ts.SymbolFlags.Variable;
    // axios(config), where the call signature belongs to an interface
    const signed =
      isValue && compiler.checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.declaration;
    if (signed && ts.isCallSignatureDeclaration(signed)) return declaredAt(signed, CALL, compiler);
    if (signed || !isValue) return { ...declaredAt(first, symbol.name, compiler), body };
  }
  const root = importBehind(isMember ? callee.expression : callee, compiler);
  return root && { ...root, isExternal: true, member };
}

function implementationOf({ declarations = [] }: ts.Symbol, { ts, syntax }: Compiler) {
  return declarations
    .map((one) => {
      const isHolder =
        ts.isVariableDeclaration(one) ||
        ts.isPropertyDeclaration(one) ||
        ts.isPropertyAssignment(one);
      return isHolder && one.initializer ? syntax.unwrap(one.initializer) : one;
    })
    .filter(syntax.isFunction)
    .find(({ body }) => body);
}

function declaredAt(declaration: ts.Node, member: string, { ts }: Compiler): Callee {
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  const installed = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1];
  const isPlatform = PLATFORM_TYPINGS.test(fileName);
  const holder = ts.findAncestor(
    declaration.parent,
    (node) =>
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isBlock(node),
  );
  const name = holder && "name" in holder ? holder.name?.getText() : undefined;
  return {
    package: isPlatform ? undefined : installed,
    isExternal: isDeclarationFile,
    owner: name ?? "",
    member,
  };
}

/** Ends the search in constants that are made of each other. */
const MAX_HOPS = 8;

/** `http: HttpClient`, `inject(HttpClient)` and `axios.create()` each lead to an import. */
function importBehind(
  start: ts.Node,
  compiler: Compiler,
): Pick<Callee, "package" | "owner"> | undefined {
  const { ts, checker, syntax } = compiler;
  let node: ts.Node | undefined = start;
  for (let hops = 0; node && hops < MAX_HOPS; hops++) {
    if (syntax.isWrapper(node) || ts.isAwaitExpression(node) || ts.isNewExpression(node))
      node = node.expression;
    else if (ts.isTypeReferenceNode(node)) node = node.typeName;
    else if (ts.isCallExpression(node)) {
      const callee: ts.Expression = node.expression;
      if (nameOf(callee, compiler) === "inject") node = node.arguments[0];
      else node = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
    } else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
      const declaration: ts.Declaration | undefined = symbolOf(node, compiler)?.valueDeclaration;
      if (!declaration) {
        const [local] = checker.getSymbolAtLocation(node)?.declarations ?? [];
        // A global that no typings declare, such as `fetch` without the DOM's.
        if (!local)
          return ts.isIdentifier(node) ? { package: undefined, owner: node.text } : undefined;
        return importAt(local, compiler);
      }
      node =
        annotationOf(declaration, compiler) ??
        (ts.hasOnlyExpressionInitializer(declaration) ? declaration.initializer : undefined);
    } else return undefined;
  }
  return undefined;
}

/** The package that a name is imported from, and the name that it has there. */
function importAt(
  declaration: ts.Node,
  { ts }: Compiler,
): Pick<Callee, "package" | "owner"> | undefined {
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  const name = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : "default";
  return { package: /^(?:@[^/]+\/)?[^/]*/.exec(specifier.text)?.[0], owner: name };
}

/** `map` for a call of RxJS's operator, under whatever name it is imported. */
export function streamFunctionOf(node: ts.Node, compiler: Compiler): string | undefined {
  const { ts, checker } = compiler;
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const [local] = checker.getSymbolAtLocation(node.expression)?.declarations ?? [];
  const imported = local && importAt(local, compiler);
  return imported?.package === STREAM_PACKAGE ? imported.owner : undefined;
}
