// Follows a lazy Proxy's name through exports and imports, and puts the getter's in its place.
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
} from "../../analysis/index.ts";
import { listedStatementOf, statementsOf } from "../../ast/ts/bound-syntax.ts";
import { fileNameOf, quoted } from "../../ast/ts/tree.ts";
import { removeItems, replace } from "../../edits/change.ts";
import { code, joined } from "../../edits/code.ts";
import {
  type ExportPosition,
  exportPositionOf,
  exportSpecifierText,
  specifierPosition,
} from "../../edits/export-positions.ts";
import { commonJsExportNamed, exportOf } from "../../edits/exporting.ts";
import { importListOf } from "../../edits/import-list.ts";
import { importReferencesOf } from "../../edits/import-references.ts";
import { freshName, pascalCase } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import { obstacle } from "../../model/reasons.ts";
import type { Draft } from "../draft.ts";
import type { Getter } from "./getter.ts";
import { type Holder, variableHolding } from "./holder.ts";

/** An expression that names the Proxy, and how the getter is named there. */
export interface GetterReference {
  readonly node: ts.Expression;
  readonly getter: Code;
}

export class Renaming {
  readonly references: GetterReference[] = [];
  /** Expressions that named the Proxy only to pass it to another module. */
  readonly handled = new Set<ts.Node>();
  readonly #getter: Getter;
  readonly #draft: Draft;
  /** The getter's name in every module that exports it. */
  readonly #name: string;
  readonly #exporters = new Set<ts.SourceFile>();
  readonly #visited = new Set<string>();

  constructor(getter: Getter, draft: Draft) {
    this.#getter = getter;
    this.#draft = draft;
    const exported = getter.binding && exportOf(getter.binding, draft.project)?.name;
    this.#name = exported === undefined || exported === "default" ? getter.name : exported;
  }

  /** Whether the getter's declaration has to export it. */
  start(holder: Holder): boolean {
    const { project } = this.#draft;
    const { statement } = holder;
    const file = statement.getSourceFile();
    const names = holder.kind === "variable" ? referencesTo(holder.variable, project) : [];
    const own = holder.kind === "variable" ? exportedNameOf(holder.variable) : undefined;
    const positions =
      holder.kind === "export"
        ? [holder.position]
        : names.map((one) => exportPositionOf(one, project));
    const isDefault = !isCommonJs(file) && positions.some((one) => one?.name === "default");
    const needsKeyword = (own !== undefined || isDefault) && !this.#exports(file);
    if (needsKeyword) this.#exporters.add(file);

    if (holder.kind === "export") this.#export(file, holder.position, this.#getter.name);
    else this.#renameUses(holder.variable, this.#getter.name, this.#getter.binding);
    if (own !== undefined) this.#visitImporters(file, own);
    return needsKeyword;
  }

  /** Whether the file exports the getter, or will. */
  #exports(file: ts.SourceFile): boolean {
    const { project } = this.#draft;
    if (this.#exporters.has(file)) return true;
    const found = isCommonJs(file) ? undefined : esExportOf(file, this.#name, project);
    const declared = found?.kind === "binding" ? found.binding : found && file;
    const node = declared ?? commonJsExportNamed(file, this.#name, project);
    if (node && !this.#isGetter(node)) {
      const message = `${fileNameOf(file)} exports another \`${this.#name}\` already.`;
      this.#draft.note(obstacle("name-taken", node, message));
    }
    return node !== undefined;
  }

  #isGetter(node: ts.Node): boolean {
    const { project } = this.#draft;
    const { binding } = this.#getter;
    const [own] = binding ? originsOf(binding, project) : [];
    return !!own && originsOf(node, project).some((origin) => origin.node === own.node);
  }

  #export(file: ts.SourceFile, position: ExportPosition, local: string): void {
    this.#draft.add(this.#exports(file) ? position.drop() : position.rename(local, this.#name));
    this.#exporters.add(file);
    this.#visitImporters(file, position.name);
  }

  /** `known` is the declaration of `local`, where that is not new. */
  #renameUses(binding: Binding, local: string, known: Binding | undefined): void {
    const { project } = this.#draft;
    for (const name of referencesTo(binding, project)) {
      if (known && lookUp(local, name, project) !== known)
        this.#draft.note(
          obstacle(
            "name-taken",
            name,
            `\`${local}\` means something else at ${quoted(name.parent)}.`,
          ),
        );
      if (isInType(name)) this.#renameType(name, local);
      else this.#renameValue(name, local, local);
    }
  }

  #renameValue(node: ts.Expression, getter: Code, local?: string): void {
    const position = exportPositionOf(node, this.#draft.project);
    if (position && local !== undefined) {
      this.handled.add(node);
      this.#export(node.getSourceFile(), position, local);
      return;
    }
    // const database = db;
    const alias = variableHolding(node, this.#draft.project);
    if (!alias || alias.variable.type) {
      this.references.push({ node, getter });
      return;
    }
    const { variable, statement } = alias;
    const file = node.getSourceFile();
    const own =
      local ?? freshName(statement.parent, this.#name, `get${pascalCase(variable.name.getText())}`);
    const exported = exportedNameOf(variable);
    const { semi } = styleOf(file);
    const lines = [
      ...(local === undefined ? [code`const ${own} = ${getter}${semi}`] : []),
      ...(exported === undefined || this.#exports(file)
        ? []
        : [`export { ${exportSpecifierText(own, this.#name)} }${semi}`]),
    ];
    this.handled.add(node);
    this.#draft.add(replace(statement, joined(lines, "\n")));
    if (exported !== undefined) this.#exporters.add(file);
    this.#renameUses(variable, own, lookUp(own, variable, this.#draft.project));
    if (exported !== undefined) this.#visitImporters(file, exported);
  }

  /** `typeof db.users` becomes `ReturnType<typeof getDb>["users"]`. */
  #renameType(name: ts.EntityName, getter: Code): void {
    const members: string[] = [];
    let outer = name;
    for (; ts.isQualifiedName(outer.parent); outer = outer.parent)
      members.push(`[${styleOf(name).string(outer.parent.right.text)}]`);
    if (!ts.isTypeQueryNode(outer.parent)) return;
    if (outer.parent.typeArguments)
      this.#draft.note(
        obstacle(
          "type-error",
          name,
          `${quoted(outer.parent)} cannot be said of a function's result.`,
        ),
      );
    this.#draft.add(replace(outer.parent, ["ReturnType<typeof ", getter, ">", members]));
  }

  /** `name` is `undefined` where the Proxy was the whole module. */
  #visitImporters(file: ts.SourceFile, name: string | undefined): void {
    const { project } = this.#draft;
    const key = `${file.fileName} ${name ?? ""}`;
    if (this.#visited.has(key)) return;
    this.#visited.add(key);
    if (importersOf(file, project).length === 0 && (name ?? "default") === "default") {
      const message = `Nothing in the project imports ${fileNameOf(file)}, so a framework or tool may take its default export.`;
      this.#draft.note(obstacle("escapes", file, message));
    }
    const suffix = `.${this.#name}`;
    for (const taking of importReferencesOf(file, name, project)) {
      const home = taking.node.getSourceFile();
      switch (taking.kind) {
        case "binding":
          this.#reimport(taking.node, taking.link);
          break;
        case "re-export":
          this.#export(home, specifierPosition(taking.node), this.#name);
          break;
        case "star":
          // This notes a clash with what the barrel exports already.
          this.#exports(home);
          this.#visitImporters(home, name);
          break;
        case "member":
          this.#renameValue(taking.node, [
            taking.node.expression,
            taking.node.questionDotToken ? "?" : "",
            suffix,
          ]);
          break;
        case "module":
          this.references.push({ node: taking.node, getter: [taking.node, suffix] });
          break;
        case "type":
          this.#renameType(taking.node, [taking.node.left, suffix]);
      }
    }
  }

  /** Takes the getter from the module in place of the Proxy. */
  #reimport(binding: Binding, link: Link): void {
    const draft = this.#draft;
    const { project } = draft;
    const [file, name] = [binding.getSourceFile(), this.#name];
    const statement = listedStatementOf(binding);
    const old = binding.name?.getText() ?? "";
    if (!statement || !isConstant(binding, project) || exportedNameOf(binding) !== undefined)
      return;
    const visible = lookUp(name, binding, project);
    const isBeside = visible && (isImportBinding(visible) || visible.parent === binding.parent);
    const known = visible && isBeside && this.#isGetter(visible) ? visible : undefined;
    const scope = ts.isParameter(binding.parent.parent)
      ? binding.parent.parent.parent
      : statement.parent;
    const local = known
      ? name
      : freshName(statementsOf(scope) ? scope : file, name, `get${pascalCase(old)}`);
    const taken = local === name ? name : `${name}: ${local}`;

    if (statement.parent === file && importListOf(statement)) {
      const path = link.specifier.getText().slice(1, -1);
      const isType = ts.isTypeOnlyImportDeclaration(binding);
      draft.add(
        { kind: "unimport", file, local: old },
        { kind: "import", file, specifier: path, name, local, isType },
      );
    } else if (!ts.isBindingElement(binding)) {
      if (isImportBinding(binding) || !binding.name) return;
      draft.add(replace(binding.name, `{ ${taken} }`));
    } else if (known?.parent === binding.parent)
      draft.add(removeItems(binding.parent.elements, [binding]));
    else draft.add(replace(binding, taken));
    this.#renameUses(binding, local, known);
  }
}
