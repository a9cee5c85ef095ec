// How code in one place names a class or function that is declared in another.
import ts from "typescript";
import {
  type Binding,
  esExportOf,
  flowOfClass,
  isCommonJs,
  isImportBinding,
  isInType,
  isModuleSyntax,
  isOwnCode,
  type Link,
  linksIn,
  loadsAtStart,
  lookUp,
  mayPrecede,
  mockOf,
  occurrencesOf,
  originsOf,
  targetOf,
} from "../analysis/index.ts";
import { listedStatementOf } from "../ast/ts/bound-syntax.ts";
import { contains, descendants, fileNameOf, quoted } from "../ast/ts/tree.ts";
import { firstOf } from "../base/collections.ts";
import { memo } from "../base/memo.ts";
import type { Change } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../model/reasons.ts";
import { acceptsDefaultImportOfCommonJs } from "./compiler-support.ts";
import { addExport, attachedExportOf, exportOf } from "./exporting.ts";
import { endOfImports, loadingRisks } from "./loading.ts";
import { freshName } from "./naming.ts";
import { importSyntaxOf, specifierFor } from "./specifiers.ts";

export interface Reference {
  readonly kind: "reference";
  readonly text: string;
  readonly changes: readonly Change[];
  readonly assumptions: readonly Assumption[];
}

/** Something that `file` exports, or will once the plan is written. */
export interface ImportTarget {
  readonly file: ts.SourceFile;
  /** `undefined` for the whole `module.exports`. */
  readonly name: string | undefined;
  /** What importers would call it. */
  readonly local: string;
}

export type Purpose = "value" | "type";

/** A class expression is known by the variable that holds it. */
function bindingFor(declaration: Binding): Binding {
  const isExpression = ts.isClassExpression(declaration) || ts.isFunctionExpression(declaration);
  return isExpression && ts.isVariableDeclaration(declaration.parent)
    ? declaration.parent
    : declaration;
}

export function referTo(
  declaration: Binding,
  at: ts.Node,
  purpose: Purpose,
  project: Project,
): Reference | Obstacle {
  const binding = bindingFor(declaration);
  const [file, home] = [at.getSourceFile(), binding.getSourceFile()];
  const local = binding.name && ts.isIdentifier(binding.name) ? binding.name.text : undefined;
  const visible = local === undefined ? undefined : lookUp(local, at, project);
  if (local !== undefined && (visible === binding || visible === declaration))
    return inScope(local, binding, at, purpose, project);
  const known = firstOf(file === home ? [] : linksIn(file), (link) =>
    throughLink(link, declaration, at, purpose, project),
  );
  if (known) return known;
  const qualified = qualifiedNameAt(binding, at, project);
  if (qualified) return throughNamespace(qualified, binding, at, purpose, project);
  const isNested = isOwnCode(binding, project) && ts.isModuleBlock(binding.parent);
  if (file === home || local === undefined || isNested) {
    const name =
      local === undefined
        ? "The class has no name to use"
        : `\`${local}\` means something else, or nothing,`;
    return obstacle("name-taken", visible ?? at, `${name} at ${quoted(at)}.`);
  }

  const isRequired = importSyntaxOf(file, project) === "require";
  const exported =
    exportOf(binding, project) ?? (isRequired ? attachedExportOf(binding, project) : undefined);
  const edit = exported ? undefined : addExport(binding, local, project);
  if (!exported && !edit)
    return obstacle(
      "not-editable",
      binding,
      `\`${local}\` has no export that ${fileNameOf(file)} could import.`,
    );
  const reference = referToExport(
    { file: home, name: exported ? exported.name : local, local },
    at,
    purpose,
    project,
  );
  return reference.kind === "reference" && edit
    ? { ...reference, changes: [...reference.changes, edit] }
    : reference;
}

/** By a name that needs no import, if the declaration has run by then. */
function inScope(
  text: string,
  binding: Binding,
  at: ts.Node,
  purpose: Purpose,
  project: Project,
): Reference | Obstacle {
  const reference = { kind: "reference", text, changes: [], assumptions: [] } as const;
  if (purpose === "type") return reference;
  if (mayPrecede(at, binding, project))
    return obstacle("order-dependent", at, `This can run before \`${text}\` is declared.`);
  const home = binding.getSourceFile();
  const isInOtherScript =
    ts.isModuleBlock(binding.parent) &&
    isOwnCode(binding, project) &&
    home !== at.getSourceFile() &&
    !home.statements.some(isModuleSyntax);
  if (!isInOtherScript) return reference;
  const message = `Assumes that the script ${fileNameOf(home)} has run before this code needs \`${text}\`.`;
  return { ...reference, assumptions: [assumption("loads-earlier", at, message)] };
}

/** `Engine.Body`, for a class in a namespace that is in scope, or in a dependency that is imported as a whole. */
function qualifiedNameAt(binding: Binding, at: ts.Node, project: Project): string | undefined {
  const { checker } = project;
  const isMember = ts.isModuleBlock(binding.parent) || !isOwnCode(binding, project);
  const symbol = binding.name && isMember && checker.getSymbolAtLocation(binding.name);
  if (!symbol) return undefined;
  const isInScope = (text: string) => {
    const root = /^([\w$]+)(?:\.[\w$]+)+$/.exec(text)?.[1];
    const found = root && checker.resolveName(root, at, ts.SymbolFlags.Value, false)?.declarations;
    return !!found && found.length > 0 && !found.some(ts.isTypeOnlyImportDeclaration);
  };
  // The second also takes `import Parts = Engine.Parts`.
  return [ts.SymbolFormatFlags.UseOnlyExternalAliasing, ts.SymbolFormatFlags.None]
    .map((flags) => checker.symbolToString(symbol, at, ts.SymbolFlags.Value, flags))
    .find(isInScope);
}

/** The namespace may have served only types so far: its import loads nothing, or no script defines it. */
function throughNamespace(
  text: string,
  binding: Binding,
  at: ts.Node,
  purpose: Purpose,
  project: Project,
): Reference | Obstacle {
  const reference = { kind: "reference", text, changes: [], assumptions: [] } as const;
  if (purpose === "type") return reference;
  const name = text.replace(/\..*/, "");
  const roots =
    project.checker.resolveName(name, at, ts.SymbolFlags.Value, false)?.declarations ?? [];
  const isValue = (one: ts.Node) =>
    isOwnCode(one, project) &&
    ts.isPropertyAccessExpression(one.parent) &&
    one.parent.expression === one &&
    !isInType(one);
  if (!roots.some((one) => isOwnCode(one, project)) && !occurrencesOf(name, project).some(isValue))
    return obstacle(
      "unknown-class",
      at,
      `Only types use \`${name}\`, so it may not exist at run time.`,
    );
  const link = firstOf(roots, (one) => linkBehind(one, project));
  if (!link && isOwnCode(binding, project)) return inScope(text, binding, at, purpose, project);
  const target = link && targetOf(link, project);
  const risks = target && isOwnCode(target, project) ? loadingRisks(link, target, at, project) : [];
  return Array.isArray(risks) ? { ...reference, assumptions: risks } : risks;
}

/** The import that declares a name, also past `import Parts = Engine.Parts`. */
function linkBehind(declaration: ts.Node, project: Project): Link | undefined {
  const link = linksIn(declaration.getSourceFile()).find(({ node }) => contains(node, declaration));
  if (link || !ts.isImportEqualsDeclaration(declaration)) return link;
  const name = declaration.moduleReference.getText().replace(/\..*/s, "");
  const root = lookUp(name, declaration, project);
  return root && root.pos < declaration.pos ? linkBehind(root, project) : undefined;
}

/** The names that an import or `require` declares. */
const bindingsOfLink = memo((link: Link): Binding[] => {
  if (link.kind !== "require" && link.kind !== "dynamic")
    return descendants(link.node, isImportBinding).filter(({ name }) => name);
  const variable = ts.findAncestor(link.node, (one) => !ts.isExpression(one));
  if (!variable || !ts.isVariableDeclaration(variable)) return [];
  return ts.isIdentifier(variable.name)
    ? [variable]
    : descendants(variable.name, ts.isBindingElement);
});

/** By a name that the file imports already, perhaps only as a type. */
function throughLink(
  link: Link,
  declaration: Binding,
  at: ts.Node,
  purpose: Purpose,
  project: Project,
) {
  const target = targetOf(link, project);
  if (!target) return undefined;
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return firstOf(bindingsOfLink(link), (binding): Reference | Obstacle | undefined => {
    if (!binding.name || !ts.isIdentifier(binding.name)) return undefined;
    const local = binding.name.text;
    const [origin, other] = originsOf(binding, project);
    if (!origin || other || lookUp(local, at, project) !== binding) return undefined;
    let text = local;
    if (origin.kind === "module") {
      // What a namespace exports is no export of its module.
      if (isOwnCode(declaration, project) && ts.isModuleBlock(declaration.parent)) return undefined;
      const name = exportOf(bindingFor(declaration), project)?.name;
      const found = name === undefined ? undefined : esExportOf(origin.node, name, project);
      const isThere =
        origin.node === declaration.getSourceFile() ||
        (found?.kind === "binding" && found.binding === declaration);
      if (name === undefined || !isThere) return undefined;
      text = `${local}.${name}`;
    } else if (origin.kind === "outside") {
      const type = project.checker.getTypeAtLocation(binding.name);
      if (type.getSymbol()?.valueDeclaration !== declaration) return undefined;
    } else if (origin.node !== value) return undefined;

    if (purpose === "type") return { kind: "reference", text, changes: [], assumptions: [] };
    if (!isImportBinding(binding)) {
      if (mayPrecede(at, binding, project)) return undefined;
      // The variable is in scope, so its module has been loaded.
      const isLoaded = link.kind === "dynamic" || !loadsAtStart(link, project);
      if (isLoaded && !mockOf(target, project))
        return { kind: "reference", text, changes: [], assumptions: [] };
    } else if (text === local && isExportedAsType(declaration, binding, project))
      return importDirectly(declaration, local, at, project);
    const risks = loadingRisks(link, target, at, project);
    if (!Array.isArray(risks)) return risks;
    const specifier = link.specifier.getText().slice(1, -1);
    const upgrade = {
      kind: "import",
      file: at.getSourceFile(),
      specifier,
      name: local,
      local,
      isType: false,
    } as const;
    const changes = ts.isTypeOnlyImportDeclaration(binding) ? [upgrade] : [];
    return { kind: "reference", text, changes, assumptions: risks };
  });
}

/** Whether the class reaches the import only through an `export type`. */
function isExportedAsType(declaration: Binding, binding: Binding, project: Project): boolean {
  const isOwnClass = ts.isClassLike(declaration) && isOwnCode(declaration, project);
  return isOwnClass && !flowOfClass(declaration, project).aliases.has(binding);
}

/** Under the name that the file has for it, in place of that import. */
function importDirectly(declaration: Binding, local: string, at: ts.Node, project: Project) {
  const exported = exportOf(bindingFor(declaration), project);
  const wanted = { file: declaration.getSourceFile(), name: exported?.name, local };
  const reference = exported && referToExport(wanted, at, "value", project, local);
  if (reference?.kind !== "reference") return reference;
  const dropped = { kind: "unimport", file: at.getSourceFile(), local } as const;
  return { ...reference, changes: [dropped, ...reference.changes] };
}

/** Imports an export into the file of `at`, under a name that is free there. */
export function referToExport(
  wanted: ImportTarget,
  at: ts.Node,
  purpose: Purpose,
  project: Project,
  local = localNameFor(wanted, at.getSourceFile()),
): Reference | Obstacle {
  const file = at.getSourceFile();
  const source = sourceOf(wanted, file, project);
  const syntax = importSyntaxOf(file, project);
  const link =
    source &&
    linksIn(file).find((one) => targetOf(one, project) === source.target && isOpening(one));
  if (!source || (syntax === "require" && !link && !isCommonJs(source.target)))
    return obstacle(
      "import-order",
      at,
      `${fileNameOf(file)} has no way to import \`${wanted.local}\` from ${fileNameOf(wanted.file)}.`,
    );
  const risks = purpose === "type" ? [] : loadingRisks(link, source.target, at, project);
  if (!Array.isArray(risks)) return risks;
  const takesDefault = syntax === "import" && acceptsDefaultImportOfCommonJs(file, project);
  const name = wanted.name ?? (takesDefault ? "default" : undefined);
  const change = {
    kind: "import",
    file,
    specifier: source.specifier,
    name,
    local,
    isType: purpose === "type",
  } as const;
  return { kind: "reference", text: local, changes: [change], assumptions: risks };
}

function localNameFor({ local }: ImportTarget, file: ts.SourceFile): string {
  return freshName(file, local, `${local}${/^[A-Z]/.test(local) ? "Class" : "Function"}`);
}

function isOpening({ node, kind }: Link): boolean {
  const isStatement = listedStatementOf(node)?.parent === node.getSourceFile();
  return (
    kind === "import" ||
    (kind === "require" && isStatement && node.end <= endOfImports(node.getSourceFile()))
  );
}

/** The module itself; from another package, an entry point that the file uses and that passes it on. */
function sourceOf({ file: home, name }: ImportTarget, file: ts.SourceFile, project: Project) {
  const specifier = specifierFor(home, file, project);
  if (specifier !== undefined) return { specifier, target: home };
  return firstOf(linksIn(file), (link) => {
    const target = targetOf(link, project);
    const found = target && name !== undefined ? esExportOf(target, name, project) : undefined;
    const isThere = found?.kind === "binding" && found.binding.getSourceFile() === home;
    return target && isThere
      ? { specifier: link.specifier.getText().slice(1, -1), target }
      : undefined;
  });
}
