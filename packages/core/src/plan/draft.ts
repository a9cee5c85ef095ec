import type ts from "typescript";
import type { Change } from "../edits/change.ts";
import {
  referTo,
  referToExport,
  type Export,
  type Purpose,
  type Reference,
} from "../edits/references.ts";
import type { Binding } from "../flow/bindings.ts";
import type { Project } from "../project.ts";
import { fileNameOf } from "../syntax/tree.ts";
import type { Plan } from "./plan.ts";
import { obstacle, type Assumption, type Obstacle } from "./reasons.ts";

/** A plan in the making. The first obstacle that it meets becomes its result. */
export class Draft {
  readonly project: Project;
  /** Code that threw will run. */
  repairs = false;
  readonly #changes: Change[] = [];
  readonly #assumptions = new Map<string, Assumption>();
  #obstacle: Obstacle | undefined;

  constructor(project: Project) {
    this.project = project;
  }

  get isRefused(): boolean {
    return this.#obstacle !== undefined;
  }

  get changes(): readonly Change[] {
    return this.#changes;
  }

  /** Declarations that the new code names in its text, and that are not dead though they look it. */
  readonly wanted = new Set<Binding>();

  add(...changes: readonly (Change | readonly Change[])[]): void {
    for (const change of changes.flat()) this.#changes.push(change);
  }

  /** Notes an assumption or an obstacle, so that the result of any check can be passed. */
  note(reason: Assumption | Obstacle | undefined): void {
    if (reason?.kind === "obstacle") this.#obstacle ??= reason;
    else if (reason)
      this.#assumptions.set(`${reason.file}:${reason.line} ${reason.message}`, reason);
  }

  /** What code at `at` calls a class, function or constant. Imports and exports it if need be. */
  refer(declaration: Binding, at: ts.Node, purpose: Purpose = "value"): string {
    return this.#take(referTo(declaration, at, purpose, this.project));
  }

  /** The same for an export that this plan adds to another file. */
  referToNew(added: Export, at: ts.Node, purpose: Purpose = "value"): string {
    return this.#take(referToExport(added, at, purpose, this.project));
  }

  #take(reference: Reference | Obstacle): string {
    if (reference.kind === "obstacle") {
      this.note(reference);
      return "";
    }
    this.add(reference.changes);
    for (const one of reference.assumptions) this.note(one);
    return reference.text;
  }

  finish(): Plan | Obstacle {
    if (this.#obstacle) return this.#obstacle;
    const locked = this.#changes.find(({ file }) => !this.project.isEditable(file))?.file;
    if (locked) {
      const message = `${fileNameOf(locked)} would have to change, but is ignored or not the project's.`;
      return obstacle("not-editable", locked, message);
    }
    const assumptions = [...this.#assumptions.values()];
    return { kind: "plan", changes: this.#changes, assumptions, repairs: this.repairs };
  }
}
