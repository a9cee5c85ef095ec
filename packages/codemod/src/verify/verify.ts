import { obstacle, type Planned, type Project, type Refused, type Rewrite } from "@uncast/core";
import type ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import { refuse } from "../steps.ts";
import { type Blame, blame, type Findings, shows, type Trial } from "./blame.ts";
import { ImportGraph } from "./imports.ts";
import { Judges, sizeOf } from "./judges.ts";
import { ErrorFinder, type TypeFault } from "./new-errors.ts";

export interface Rendered {
  readonly rewrites: readonly Rewrite[];
  readonly dropped: readonly Refused[];
}

export type Render = (plans: readonly Planned[]) => Rendered;

/** Most faults show in the changed files, and their importers may be the whole project. */
export type Depth = "changed files" | "importers";

/** Finds the plans that add no type error. What one call has checked, the next does not check again. */
export class Verifier {
  readonly #render: Render;
  readonly #graph: ImportGraph;
  readonly #judges: Judges;
  readonly #finder: ErrorFinder;
  readonly #refused = new Map<Planned, Blame>();
  readonly #acquitted = new Set<Planned>();
  /** Those that were asked for last. */
  #plans: readonly Planned[] = [];
  /** Those of the last round. */
  #rewrites: readonly Rewrite[] = [];
  /** Files whose last rewrite has other types, or may have. */
  readonly #reshaped = new Set<ts.SourceFile>();
  /** Files that a change may have affected since they were last checked. */
  readonly #stale = new Set<ts.SourceFile>();

  constructor(render: Render, project: Project, compiler: Compiler) {
    this.#render = render;
    this.#graph = new ImportGraph(project, compiler);
    this.#judges = new Judges(project, compiler, this.#graph);
    this.#finder = new ErrorFinder(project, compiler, this.#judges);
  }

  /** Renders as many of the plans as add no error to that depth, and refuses the others. */
  verify(plans: readonly Planned[], depth: Depth): Rendered {
    this.#plans = plans;
    this.#graph.include(plans);
    let faulty: readonly ts.SourceFile[] = [];
    for (;;) {
      const { rewrites, dropped } = this.#render(plans.filter((plan) => !this.#refused.has(plan)));
      const findings = this.#check(rewrites, faulty, depth);
      faulty = findings.faults.map(({ file }) => file);
      if (faulty.length > 0) {
        const { blamed, blameless } = blame(findings, this.#graph, this.#trial);
        for (const [plan, cause] of blamed) this.#refused.set(plan, cause);
        for (const fault of blameless) this.#finder.excuse(fault);
      } else if (!this.#acquit(new Set(plans))) {
        const refusals = plans.flatMap((plan) => {
          const fault = this.#refused.get(plan)?.fault;
          return fault ? [refuseFor(plan, fault)] : [];
        });
        return { rewrites, dropped: [...refusals, ...dropped] };
      }
    }
  }

  /** The order of plans can decide their text, and a fault that no trial shows would never go. */
  readonly #trial: Trial = (plans, files) => {
    const tried = new Set(plans);
    const { rewrites } = this.#render(this.#plans.filter((plan) => tried.has(plan)));
    return this.#finder.newErrorsIn(files, rewrites);
  };

  /** Ends any compiler that runs as a process. */
  close(): void {
    this.#judges.close();
  }

  #check(rendered: readonly Rewrite[], faulty: readonly ts.SourceFile[], depth: Depth): Findings {
    const changed = differences(this.#rewrites, rendered);
    // A judge may keep its checker for the very same list.
    const rewrites = changed.length > 0 ? rendered : this.#rewrites;
    this.#rewrites = rewrites;
    const first = new Set([...changed, ...faulty]);
    const graph = this.#graph;
    const importers = [...graph.affectedBy(changed)].filter(
      (file) => !first.has(file) && !this.#stale.has(file) && !this.#judges.of(file).isFast,
    );
    // To compare a file's shapes costs about as much as to check it twice.
    const isWorthComparing = sizeOf(importers) > 2 * sizeOf(changed);

    const edited = new Set(rewrites.map(({ file }) => file));
    const exposing = changed.filter((file) => this.#reshaped.delete(file));
    for (const file of changed) if (edited.has(file)) this.#reshaped.add(file);
    const isChanged = new Set(changed);
    const keepsShape = (file: ts.SourceFile) => isChanged.has(file) && this.#reshaped.delete(file);
    if (rewrites.length === 0) {
      this.#stale.clear();
      return { faults: [], rewrites: rendered, checked: [] };
    }
    let checked = [...first];
    let faults = this.#finder.newErrorsIn(
      checked,
      rewrites,
      isWorthComparing ? keepsShape : undefined,
    );
    exposing.push(...changed.filter((file) => this.#reshaped.has(file)));
    for (const file of graph.affectedBy(exposing)) this.#stale.add(file);
    for (const file of first) this.#stale.delete(file);

    if (faults.length === 0 && depth === "importers") {
      checked = [...this.#stale];
      faults = this.#finder.newErrorsIn(checked, rewrites);
      this.#stale.clear();
    }
    return { faults, rewrites: rendered, checked };
  }

  /** Takes back each plan whose fault needs another that has gone since. Whether there was one. */
  #acquit(plans: ReadonlySet<Planned>): boolean {
    const stays = (plan: Planned) => plans.has(plan) && !this.#refused.has(plan);
    const sound = [...this.#refused].filter(([plan, { fault, beside }]) => {
      if (!plans.has(plan) || this.#acquitted.has(plan) || beside.every(stays)) return false;
      return !shows(fault, this.#trial([...beside.filter(stays), plan], [fault.file]));
    });
    for (const [plan] of sound) {
      this.#refused.delete(plan);
      this.#acquitted.add(plan);
    }
    return sound.length > 0;
  }
}

function differences(a: readonly Rewrite[], b: readonly Rewrite[]): ts.SourceFile[] {
  const [old, fresh] = [a, b].map((all) => new Map(all.map(({ file, text }) => [file, text])));
  const files = new Set([...b, ...a].map(({ file }) => file));
  return [...files].filter((file) => old?.get(file) !== fresh?.get(file));
}

function refuseFor(plan: Planned, { file, offset, code, message }: TypeFault): Refused {
  const line = file.getLineAndCharacterOfPosition(offset).line + 1;
  const text = `The rewrite would add a type error (TS${code}): ${message}`;
  return refuse(plan, obstacle("type-error", { file: file.fileName, line }, text));
}
