// Whether other code runs before, during or after the time from the filling of a place to its copy.
import ts from "typescript";
import { isFunction, statementsOf } from "../../ast/ts/bound-syntax.ts";
import { contains } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { Effects } from "./effects.ts";
import { commonAncestor, frameOf, leadsTo } from "./sequence.ts";

export class Interval {
  readonly frame: ts.Node;
  readonly #moment: ts.Node;
  readonly #project: Project;
  /** `undefined` where another function fills the place, at a time that is not known. */
  readonly #stretch: { readonly since: ts.Node; readonly scope: ts.Node } | undefined;
  #effects: Effects | undefined;

  constructor(since: ts.Node | undefined, moment: ts.Node, project: Project) {
    this.frame = frameOf(moment);
    this.#moment = moment;
    this.#project = project;
    const isKnown = since && frameOf(since) === this.frame;
    this.#stretch = isKnown ? { since, scope: commonAncestor(since, moment) } : undefined;
  }

  /** Whether the node can be evaluated once the place is filled, and before a copy is made. */
  mayPrecede(node: ts.Node, apart: readonly ts.Node[] = []): boolean {
    if (!this.#stretch) return true;
    if (frameOf(node) !== this.frame) return this.#mayRunMeanwhile(node);
    const { since, scope } = this.#stretch;
    if (node.pos < since.end || !contains(scope, node)) return false;
    return contains(this.#moment, node) || leadsTo(node, this.#moment, scope, apart);
  }

  /** `outlives`: the place is still there when this function runs again. */
  mayFollow(node: ts.Node, outlives: boolean, apart: readonly ts.Node[] = []): boolean {
    if (!this.#stretch || frameOf(node) !== this.frame || contains(this.#moment, node)) return true;
    const { since, scope } = this.#stretch;
    if (since.end <= node.pos && contains(scope, node))
      return leadsTo(this.#moment, node, scope, apart);
    return outlives || leadsTo(this.#moment, node, this.frame);
  }

  /** Whether one filling of the place can be followed by several copies. */
  repeats(apart: readonly ts.Node[]): boolean {
    return !this.#stretch || leadsTo(this.#moment, this.#moment, this.#stretch.scope, apart);
  }

  #mayRunMeanwhile(node: ts.Node): boolean {
    if (!this.#stretch) return true;
    const { since, scope } = this.#stretch;
    // A closure cannot run before it is made.
    const closure = ts.findAncestor(node, (one) => isFunction(one) && frameOf(one) === this.frame);
    const isLater =
      closure &&
      !ts.isFunctionDeclaration(closure) &&
      closure.pos >= this.#moment.end &&
      contains(scope, closure) &&
      !leadsTo(closure, this.#moment, scope);
    if (isLater) return false;
    const between = statementsOf(scope)?.filter(
      ({ pos }) => since.end <= pos && pos <= this.#moment.pos,
    );
    this.#effects ??= new Effects(between ?? [scope], this.#project);
    return this.#effects.mayRun(node) !== "no";
  }
}

/** A stand-in for the time at which a function is entered. */
export function startOf(frame: ts.Node): ts.Node | undefined {
  return isFunction(frame) ? frame.body?.getFirstToken() : undefined;
}
