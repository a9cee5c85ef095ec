// Follows a value's name through aliases, exports and imports, and puts another name in its place.
import ts from "typescript";
import {
  type Binding,
  esExportOf,
  exportedNameOf,
  importersOf,
  isCommonJs,
  isConstant,
  isImportBinding,
  isInType,
  type Link,
  lookUp,
  originsOf,
  referencesTo,
} from "../analysis/index.ts";
import { listedStatementOf, statementsOf } from "../ast/ts/bound-syntax.ts";
import { fileNameOf, quoted } from "../ast/ts/tree.ts";
import type { Change, Code, Import } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { obstacle, type Obstacle } from "../model/reasons.ts";
import { removeItems, replace } from "./change.ts";
import { code, joined } from "./code.ts";
import {
  type ExportPosition,
  exportPositionOf,
  exportSpecifierText,
  specifierPosition,
} from "./export-positions.ts";
import { commonJsExportNamed, exportOf } from "./exporting.ts";
import { importListOf } from "./import-list.ts";
import { importReferencesOf } from "./import-references.ts";
import { chooseName, isFreeIn } from "./naming.ts";
import { styleOf } from "./style.ts";

/** Where a value gets its name. */
export type NamedValue = { readonly statement: ts.Statement } & (
  | { readonly kind: "variable"; readonly variable: ts.VariableDeclaration }
  /** `export default value`, `exports.db = value`. */
  | { readonly kind: "export"; readonly position: ExportPosition }
);

/** The declaration that takes the value's place, in the same scope. */
export interface Replacement {
  readonly name: string;
  /** `undefined` where the rewrite is about to declare it. */
  readonly binding: Binding | undefined;
  /** A name for it where its own is taken, from what that file called the old value. */
  alternativeName(old: string): string;
}

/** A use of the old name, and how the replacement is named there. */
export interface RenamedReference<Node extends ts.Node = ts.Expression> {
  readonly node: Node;
  readonly name: Code;
}

/** All that a renaming would do. Nothing is edited until `Editor.rename` gets it. */
export interface Renaming {
  readonly references: readonly RenamedReference[];
  readonly typeReferences: readonly RenamedReference<ts.EntityName>[];
  /** Expressions that named the value only to export it or to give it an alias. */
  readonly forwarded: ReadonlySet<ts.Node>;
  /** The files that export the value by default, and that nothing imports. */
  readonly unimportedDefaults: readonly ts.SourceFile[];
  /** Where the new name means something else. */
  readonly conflicts: readonly Obstacle[];
  /** The replacement's declaration has to export it. */
  readonly needsExport: boolean;
  /** To imports, exports and aliases. */
  readonly changes: readonly Change[];
}

export function namedValueOf(value: ts.Expression, project: Project): NamedValue | undefined {
  const held = variableHolding(value, project);
  if (held) return { kind: "variable", ...held };
  const statement = listedStatementOf(value);
  const position = exportPositionOf(value, project);
  return statement && position && { kind: "export", position, statement };
}

/** `const name = value`, as a statement of its own. */
function variableHolding(value: ts.Expression, project: Project) {
  const { parent: variable } = value;
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return undefined;
  const statement = variable.parent.parent;
  const isAlone =
    ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  return isAlone && isConstant(variable, project) ? { variable, statement } : undefined;
}

export function renamingOf(
  value: NamedValue,
  replacement: Replacement,
  project: Project,
): Renaming {
  return new Renamer(value, replacement, project);
}

class Renamer implements Renaming {
  readonly references: RenamedReference[] = [];
  readonly typeReferences: RenamedReference<ts.EntityName>[] = [];
  readonly forwarded = new Set<ts.Node>();
  readonly unimportedDefaults: ts.SourceFile[] = [];
  readonly conflicts: Obstacle[] = [];
  readonly needsExport: boolean;
  readonly changes: Change[] = [];
  readonly #replacement: Replacement;
  readonly #project: Project;
  /** The replacement's name in every module that exports it. */
  readonly #name: string;
  readonly #exporters = new Set<ts.SourceFile>();
  readonly #visited = new Set<string>();
  /** The imports of the replacement so far. A file may have had the value from several modules. */
  readonly #imports: Import[] = [];

  constructor(value: NamedValue, replacement: Replacement, project: Project) {
    this.#replacement = replacement;
    this.#project = project;
    const exported = replacement.binding && exportOf(replacement.binding, project)?.name;
    this.#name = exported === undefined || exported === "default" ? replacement.name : exported;

    const file = value.statement.getSourceFile();
    const own = value.kind === "variable" ? exportedNameOf(value.variable) : undefined;
    const positions =
      value.kind === "export"
        ? [value.position]
        : referencesTo(value.variable, project).map((one) => exportPositionOf(one, project));
    const isDefault = !isCommonJs(file) && positions.some((one) => one?.name === "default");
    this.needsExport = (own !== undefined || isDefault) && !this.#exports(file);
    if (this.needsExport) this.#exporters.add(file);

    if (value.kind === "export") this.#export(file, value.position, replacement.name);
    else this.#renameUses(value.variable, replacement.name, replacement.binding);
    if (own !== undefined) this.#visitImporters(file, own);
  }

  /** Whether the file exports the new name, or will. Notes a conflict if that is something else. */
  #exports(file: ts.SourceFile): boolean {
    if (this.#exporters.has(file)) return true;
    const found = isCommonJs(file) ? undefined : esExportOf(file, this.#name, this.#project);
    const declared = found?.kind === "binding" ? found.binding : found && file;
    const node = declared ?? commonJsExportNamed(file, this.#name, this.#project);
    if (node && !this.#isReplacement(node)) {
      const message = `${fileNameOf(file)} exports another \`${this.#name}\` already.`;
      this.conflicts.push(obstacle("name-taken", node, message));
    }
    return node !== undefined;
  }

  #isReplacement(node: ts.Node): boolean {
    const { binding } = this.#replacement;
    const [own] = binding ? originsOf(binding, this.#project) : [];
    return !!own && originsOf(node, this.#project).some((origin) => origin.node === own.node);
  }

  #export(file: ts.SourceFile, position: ExportPosition, local: string): void {
    this.changes.push(
      ...(this.#exports(file) ? position.drop() : position.rename(local, this.#name)),
    );
    this.#exporters.add(file);
    this.#visitImporters(file, position.name);
  }

  /** `known` is the declaration of `local`, where that is not new. */
  #renameUses(binding: Binding, local: string, known: Binding | undefined): void {
    for (const node of referencesTo(binding, this.#project)) {
      if (known && lookUp(local, node, this.#project) !== known) {
        const message = `\`${local}\` means something else at ${quoted(node.parent)}.`;
        this.conflicts.push(obstacle("name-taken", node, message));
      }
      if (isInType(node)) this.typeReferences.push({ node, name: local });
      else this.#renameValue(node, local, local);
    }
  }

  /** `local` is given where `name` is a variable, and not a member of a module. */
  #renameValue(node: ts.Expression, name: Code, local?: string): void {
    const project = this.#project;
    const file = node.getSourceFile();
    const position = exportPositionOf(node, project);
    if (position && local !== undefined) {
      this.forwarded.add(node);
      this.#export(file, position, local);
      return;
    }
    // const database = db;
    const alias = variableHolding(node, project);
    if (!alias || alias.variable.type) {
      this.references.push({ node, name });
      return;
    }
    const { variable, statement } = alias;
    const own = local ?? this.#localName(statement.parent, variable.name.getText());
    const exported = exportedNameOf(variable);
    const { semi } = styleOf(file);
    const lines = [
      ...(local === undefined ? [code`const ${own} = ${name}${semi}`] : []),
      ...(exported === undefined || this.#exports(file)
        ? []
        : [`export { ${exportSpecifierText(own, this.#name)} }${semi}`]),
    ];
    this.forwarded.add(node);
    this.changes.push(replace(statement, joined(lines, "\n")));
    if (exported !== undefined) this.#exporters.add(file);
    this.#renameUses(variable, own, lookUp(own, variable, project));
    if (exported !== undefined) this.#visitImporters(file, exported);
  }

  #localName(scope: ts.Node, old: string): string {
    return chooseName(
      [this.#name, this.#replacement.alternativeName(old)],
      (name) => isFreeIn(scope, name) && !(ts.isSourceFile(scope) && this.#importOf(name, scope)),
    );
  }

  #importOf(local: string, file: ts.SourceFile): Import | undefined {
    return this.#imports.find((one) => one.file === file && one.local === local);
  }

  /** `name` is `undefined` where the value was the whole module. */
  #visitImporters(file: ts.SourceFile, name: string | undefined): void {
    const key = `${file.fileName} ${name ?? ""}`;
    if (this.#visited.has(key)) return;
    this.#visited.add(key);
    if (importersOf(file, this.#project).length === 0 && (name ?? "default") === "default")
      this.unimportedDefaults.push(file);

    const suffix = `.${this.#name}`;
    for (const reference of importReferencesOf(file, name, this.#project)) {
      const { kind, node } = reference;
      const importer = node.getSourceFile();
      switch (kind) {
        case "binding":
          this.#reimport(node, reference.link);
          break;
        case "re-export":
          this.#export(importer, specifierPosition(node), this.#name);
          break;
        case "star":
          // This notes a conflict with what the barrel exports already.
          this.#exports(importer);
          this.#visitImporters(importer, name);
          break;
        case "member":
          this.#renameValue(node, [node.expression, node.questionDotToken ? "?" : "", suffix]);
          break;
        case "module":
          this.references.push({ node, name: [node, suffix] });
          break;
        case "type":
          this.typeReferences.push({ node, name: [node.left, suffix] });
      }
    }
  }

  /** Imports the replacement in place of the value. */
  #reimport(binding: Binding, link: Link): void {
    const project = this.#project;
    const [file, name] = [binding.getSourceFile(), this.#name];
    const statement = listedStatementOf(binding);
    const old = binding.name?.getText() ?? "";
    if (!statement || !isConstant(binding, project) || exportedNameOf(binding) !== undefined)
      return;

    const visible = lookUp(name, binding, project);
    const isBeside = visible && (isImportBinding(visible) || visible.parent === binding.parent);
    const known = visible && isBeside && this.#isReplacement(visible) ? visible : undefined;
    const scope = ts.isParameter(binding.parent.parent)
      ? binding.parent.parent.parent
      : statement.parent;
    const local = known ? name : this.#localName(statementsOf(scope) ? scope : file, old);
    const element = local === name ? name : `${name}: ${local}`;
    if (statement.parent === file && importListOf(statement)) {
      const specifier =
        this.#importOf(local, file)?.specifier ?? link.specifier.getText().slice(1, -1);
      const isType = ts.isTypeOnlyImportDeclaration(binding);
      const added: Import = { kind: "import", file, specifier, name, local, isType };
      this.#imports.push(added);
      this.changes.push({ kind: "unimport", file, local: old }, added);
    } else if (!ts.isBindingElement(binding)) {
      if (isImportBinding(binding) || !binding.name) return;
      this.changes.push(replace(binding.name, `{ ${element} }`));
    } else if (known?.parent === binding.parent)
      this.changes.push(...removeItems(binding.parent.elements, [binding]));
    else this.changes.push(replace(binding, element));
    this.#renameUses(binding, local, known);
  }
}
