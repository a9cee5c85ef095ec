import ts from "typescript";
import type { Binding, ClassNode } from "../analysis/index.ts";
import { fileNameOf, isJavaScript } from "../ast/ts/tree.ts";
import { unique } from "../base/collections.ts";
import type { Change } from "../model/change.ts";
import type { Project } from "../model/project.ts";
import { obstacle, type Obstacle, type Reason } from "../model/reasons.ts";
import { deadCodeRemovals } from "./dead-code.ts";
import { dropExportsOf } from "./export-positions.ts";
import { addExport } from "./exporting.ts";
import { chooseName, collide, declarationIn, isFreeIn } from "./naming.ts";
import {
  type ImportTarget,
  type Purpose,
  type Reference,
  referTo,
  referToExport,
} from "./references.ts";
import type { Renaming } from "./renaming.ts";
import { styleOf } from "./style.ts";

/** Collects the changes of one rewrite, and finds the names that its new code needs. */
export class Editor {
  readonly project: Project;
  readonly #changes: Change[] = [];
  readonly #reasons: Reason[] = [];

  constructor(project: Project) {
    this.project = project;
  }

  get changes(): readonly Change[] {
    return this.#changes;
  }

  /** What the edits themselves meet: a name out of reach, an import, a file that may not change. */
  get reasons(): readonly Reason[] {
    const files = unique(this.#changes.map(({ file }) => file));
    const locked = files
      .filter((file) => !this.project.isEditable(file))
      .map((file) => {
        const message = `${fileNameOf(file)} would have to change, but is generated, vendored, ignored or not the project's.`;
        return obstacle("not-editable", file, message);
      });
    return [...this.#reasons, ...locked];
  }

  add(...changes: readonly (Change | readonly Change[])[]): void {
    for (const change of changes.flat()) this.#changes.push(change);
  }

  /** For an obstacle that shows only in what the edits have come to. */
  refuse(reason: Obstacle): void {
    this.#reasons.push(reason);
  }

  /** Removes the declarations that the edits so far leave unused. */
  removeDeadCode(): void {
    const edits = this.#changes.filter((change) => change.kind === "edit");
    this.add(deadCodeRemovals(edits, this.project));
  }

  /** A name for a new variable in `scope`, which neither clashes with nor hides another new one. */
  declare(scope: ts.Node, ...candidates: string[]): string {
    const isTaken = (name: string) =>
      this.#changes.some(
        (one) => one.kind === "declare" && collide(one, declarationIn(scope, name)),
      );
    const name = chooseName(candidates, (one) => isFreeIn(scope, one) && !isTaken(one));
    this.add(declarationIn(scope, name));
    return name;
  }

  /** What code at `at` calls a class, function or constant. Imports and exports it if need be. */
  refer(declaration: Binding, at: ts.Node, purpose: Purpose = "value"): string {
    return this.#take(referTo(declaration, at, purpose, this.project));
  }

  /** What a type at `at` calls a class. In JSDoc that may be `import("./user.js").User`. */
  referToType(declaration: ClassNode, at: ts.Node): string {
    const reference = referTo(declaration, at, "type", this.project);
    const added =
      reference.kind === "reference" && reference.changes.find(({ kind }) => kind === "import");
    if (!added || added.kind !== "import" || !isJavaScript(at)) return this.#take(reference);
    this.add(reference.changes.filter((change) => change !== added));
    return `import(${styleOf(at).string(added.specifier)})${added.name === undefined ? "" : `.${added.name}`}`;
  }

  /** The same for an export that this rewrite adds to another file. */
  referToNew(added: ImportTarget, at: ts.Node, purpose: Purpose = "value"): string {
    return this.#take(referToExport(added, at, purpose, this.project));
  }

  /** Renames a value in imports, exports and aliases. What its references become is up to the caller. */
  rename({ changes, conflicts }: Renaming): void {
    this.add(changes);
    this.#reasons.push(...conflicts);
  }

  /** Exports a top-level declaration as `name`. */
  export(declaration: Binding, name: string): void {
    const edit = addExport(declaration, name, this.project);
    if (edit) this.add(edit);
    else
      this.#reasons.push(
        obstacle("name-taken", declaration, `\`${name}\` cannot be exported from its file.`),
      );
  }

  /** Drops the exports and re-exports of a declaration that goes. */
  unexport(declaration: Binding): void {
    this.add(dropExportsOf(declaration, this.project));
  }

  #take(reference: Reference | Obstacle): string {
    if (reference.kind === "obstacle") {
      this.#reasons.push(reference);
      return "";
    }
    this.add(reference.changes);
    this.#reasons.push(...reference.assumptions);
    return reference.text;
  }
}
