// The places where other files take one export of a module by its name.
import ts from "typescript";
import {
  type Binding,
  importersOf,
  isCommonJs,
  isConstant,
  isInType,
  type Link,
  referencesTo,
} from "../analysis/index.ts";
import {
  accessedName,
  accessOn,
  callOf,
  declaredName,
  unwrap,
  wrapped,
} from "../ast/ts/bound-syntax.ts";
import type { Access } from "../ast/ts/expressions.ts";
import type { Project } from "../model/project.ts";

export type ImportReference =
  /** An import, or a variable that a `require` or `import()` fills. */
  | { readonly kind: "binding"; readonly node: Binding; readonly link: Link }
  | { readonly kind: "re-export"; readonly node: ts.ExportSpecifier }
  | { readonly kind: "star"; readonly node: ts.ExportDeclaration }
  /** `module.name`, as a value and in a type. */
  | { readonly kind: "member"; readonly node: Access }
  | { readonly kind: "type"; readonly node: ts.QualifiedName }
  /** `require(...)`, where the export is the whole module. */
  | { readonly kind: "module"; readonly node: ts.Expression };

interface Search {
  readonly link: Link;
  /** `undefined` for the whole `module.exports`. */
  readonly name: string | undefined;
  readonly project: Project;
}

/** Leaves out code that gets the export in any other way. The export's flow shows that code. */
export function importReferencesOf(
  file: ts.SourceFile,
  name: string | undefined,
  project: Project,
): ImportReference[] {
  return importersOf(file, project).flatMap((link) => {
    const search = { link, name, project };
    if (link.kind === "import") return inImport(link.node, file, search);
    if (link.kind === "re-export") return inReExport(link.node, name ?? "default");
    if (link.kind === "require") return inModule(link.node, search);
    if (name === undefined) return [];
    if (link.kind === "dynamic") return inPromise(link.node, search);
    return link.kind === "import-equals" ? inNamespace(link.node, search) : [];
  });
}

function inImport(
  { importClause: clause }: ts.ImportDeclaration,
  from: ts.SourceFile,
  search: Search,
): ImportReference[] {
  const { link, name } = search;
  const named = clause?.namedBindings;
  const found: ImportReference[] = [];
  if (clause?.name) {
    if ((name ?? "default") === "default") found.push({ kind: "binding", node: clause, link });
    else if (isCommonJs(from)) found.push(...inNamespace(clause, search));
  }
  if (!named || name === undefined) return found;
  if (ts.isNamespaceImport(named)) return [...found, ...inNamespace(named, search)];
  const matching = named.elements.filter((one) => (one.propertyName ?? one.name).text === name);
  return [...found, ...matching.map((node): ImportReference => ({ kind: "binding", node, link }))];
}

function inReExport(node: ts.ExportDeclaration, name: string): ImportReference[] {
  const clause = node.exportClause;
  if (!clause) return name === "default" ? [] : [{ kind: "star", node }];
  return (ts.isNamedExports(clause) ? clause.elements : [])
    .filter((one) => (one.propertyName ?? one.name).text === name)
    .map((one) => ({ kind: "re-export", node: one }));
}

/** `await import(...)` and `import(...).then((module) => ...)`. */
function inPromise(promise: ts.Expression, search: Search): ImportReference[] {
  const { parent } = wrapped(promise);
  if (ts.isAwaitExpression(parent)) return inModule(parent, search);
  const then = accessOn(promise);
  const callback = then && accessedName(then) === "then" && callOf(then)?.arguments[0];
  const code = callback && unwrap(callback);
  return code && ts.isFunctionLike(code) && code.parameters[0]
    ? inName(code.parameters[0], search)
    : [];
}

/** `node` evaluates to what the file exports. */
function inModule(node: ts.Expression, search: Search): ImportReference[] {
  const { name } = search;
  const { parent } = wrapped(node);
  if (ts.isVariableDeclaration(parent) && (name !== undefined || ts.isIdentifier(parent.name)))
    return inName(parent, search);
  if (name === undefined) return ts.isExpressionStatement(parent) ? [] : [{ kind: "module", node }];
  const access = accessOn(node);
  return access && accessedName(access) === name ? [{ kind: "member", node: access }] : [];
}

function inName(
  node: ts.VariableDeclaration | ts.ParameterDeclaration,
  search: Search,
): ImportReference[] {
  const { link, name } = search;
  if (name === undefined) return [{ kind: "binding", node, link }];
  if (ts.isIdentifier(node.name)) return inNamespace(node, search);
  return (ts.isObjectBindingPattern(node.name) ? node.name.elements : [])
    .filter((one) => ts.isIdentifier(one.name) && !one.dotDotDotToken && !one.initializer)
    .filter((one) => declaredName(one.propertyName ?? one.name) === name)
    .map((one) => ({ kind: "binding", node: one, link }));
}

function inNamespace(binding: Binding, search: Search): ImportReference[] {
  const { name, project } = search;
  return (isConstant(binding, project) ? referencesTo(binding, project) : []).flatMap(
    (one): ImportReference[] => {
      const { parent } = one;
      if (!isInType(one)) return inModule(one, search);
      return ts.isQualifiedName(parent) && parent.right.text === name
        ? [{ kind: "type", node: parent }]
        : [];
    },
  );
}
