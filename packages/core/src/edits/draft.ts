import type ts from "typescript";
import type { Binding } from "../analysis/index.ts";
import { fileNameOf } from "../ast/ts/tree.ts";
import type { Change } from "../model/change.ts";
import type { Plan } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import { type Assumption, obstacle, type Obstacle } from "../model/reasons.ts";
import {
  type ImportTarget,
  type Purpose,
  type Reference,
  referTo,
  referToExport,
} from "./references.ts";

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
  referToNew(added: ImportTarget, at: ts.Node, purpose: Purpose = "value"): string {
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
