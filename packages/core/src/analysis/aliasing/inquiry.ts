import type ts from "typescript";
import { quoted } from "../../ast/ts/tree.ts";
import { keyOf, MAX_DEPTH } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../../model/reasons.ts";
import type { Escape } from "../value-flow/use.ts";
import type { CopyClaim } from "./claim.ts";

export interface Terms {
  /** The copy is also written to what these are read from: a variable, a call of `Object.values`. */
  readonly through?: readonly ts.Node[];
  /** A parameter whose callers are looked at one by one, and so not here. */
  readonly upTo?: ts.Node;
  /** The copy is written back only once the call that makes it returns. */
  readonly isLate?: boolean;
  /** The object is an array, and so is its copy. */
  readonly isList?: boolean;
}

/** The state of one search for an object's other holders. */
export class Inquiry {
  readonly project: Project;
  /** The object, as messages call it. */
  readonly subject: string;
  terms: Terms;
  readonly claims: CopyClaim[] = [];
  readonly assumptions: Assumption[] = [];
  /** Where code outside the project supplies the object itself, to a parameter. */
  readonly lenders: ts.Node[] = [];
  obstacle: Obstacle | undefined;
  readonly #seen = new Map<ts.Node, Set<string>>();

  constructor(object: ts.Node, terms: Terms, project: Project) {
    this.subject = quoted(object);
    this.terms = terms;
    this.project = project;
  }

  /** A function that calls itself on a part of its data makes the same claim, ever deeper. */
  claim(claim: CopyClaim): void {
    const keys = this.#seen.get(claim.node) ?? new Set();
    const key = `${String(claim.isUpdated)}${keyOf(claim.path)}`;
    const isDeep = claim.path.length >= MAX_DEPTH - 2 && keys.size > 0;
    if (keys.has(key) || isDeep) return;
    this.#seen.set(claim.node, keys.add(key));
    this.claims.push(claim);
  }

  /** `how` completes "It ...". */
  held(at: ts.Node, how: string): void {
    const message = `${this.subject} ${how}, where a copy would not take its place.`;
    this.obstacle ??= obstacle("escapes", at, message);
  }

  notFresh(at: ts.Node, why = "which is not known to be new, plain data"): void {
    const message = `${this.subject} comes from ${quoted(at)}, ${why}.`;
    this.obstacle ??= obstacle("unknown-origin", at, message);
  }

  madeAsList(at: ts.Node): void {
    if (!this.terms.isList) this.notFresh(at, "which is an array");
  }

  /** `who` completes "Assumes that ... keeps no hold". */
  trust(at: ts.Node, who: string): void {
    const message = `Assumes that ${who} keeps no hold on ${this.subject}, which is replaced by a copy.`;
    this.assumptions.push(assumption("no-outside-holder", at, message));
  }

  escape({ node, to, how }: Escape): void {
    if (to === "mock") return;
    if (to === "unknown" || to === "unread") this.held(node, how);
    else this.trust(node, "code outside the project");
  }
}
