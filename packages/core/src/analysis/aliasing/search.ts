import type ts from "typescript";
import { quoted } from "../../ast/ts/tree.ts";
import { keyOf, MAX_DEPTH } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { assumption, type Assumption, obstacle, type Obstacle } from "../../model/reasons.ts";
import type { Escape } from "../value-flow/use.ts";
import type { AliasQuery } from "./query.ts";

export interface AliasOptions {
  /** The copy is also written to what these are read from: a variable, a call of `Object.values`. */
  readonly through?: readonly ts.Node[];
  /** A parameter whose callers are looked at one by one, and so not here. */
  readonly upTo?: ts.Node;
  /** The copy is written back only once the call that makes it returns. */
  readonly isLate?: boolean;
  /** The swap that the copy stands in for. Its work stayed done if anything threw after it. */
  readonly swap?: ts.Node;
  /** The object is an array, and so is its copy. */
  readonly isList?: boolean;
  /** The origins whose objects are not copied, but kept as they are. */
  readonly unchanged?: readonly ts.Node[] | undefined;
  /** The object is a method's `this`, so it is an instance and not plain data. */
  readonly isInstance?: boolean;
}

/** The state of one search for an object's other aliases. */
export class AliasSearch {
  readonly project: Project;
  /** The object, as messages call it. */
  readonly subject: string;
  options: AliasOptions;
  readonly queries: AliasQuery[] = [];
  readonly assumptions: Assumption[] = [];
  /** Where code outside the project supplies the object itself, to a parameter. */
  readonly externalParameters: ts.Node[] = [];
  obstacle: Obstacle | undefined;
  /** The query that is being traced. */
  current: AliasQuery | undefined;
  readonly #seen = new Map<ts.Node, Set<string>>();
  readonly #askers = new Map<AliasQuery | undefined, AliasQuery | undefined>();

  /** The queries about a container that is let go of with the object, and not copied. */
  readonly #aboutContainers = new Set<AliasQuery>();

  constructor(object: ts.Node, options: AliasOptions, project: Project) {
    this.subject = quoted(object);
    this.options = options;
    this.project = project;
  }

  /** A function that calls itself on a part of its data makes the same query, ever deeper. */
  ask(query: AliasQuery): void {
    const keys = this.#seen.get(query.node) ?? new Set();
    const key = `${String(query.isUpdated)}${keyOf(query.path)}`;
    const isDeep = query.path.length >= MAX_DEPTH - 2 && keys.size > 0;
    if (keys.has(key) || isDeep) return;
    this.#seen.set(query.node, keys.add(key));
    this.#askers.set(query, this.current);
    this.queries.push(query);
  }

  askAboutContainer(query: AliasQuery): void {
    this.#aboutContainers.add(query);
    this.ask(query);
  }

  /** Whether the object passes `node` on its way from the current query to the copy. */
  isOnTheWay(node: ts.Node): boolean {
    return this.#follows((query) => query.node === node);
  }

  #follows(isIt: (query: AliasQuery) => boolean): boolean {
    for (let query = this.current; query; query = this.#askers.get(query))
      if (isIt(query)) return true;
    return false;
  }

  /** `how` completes "It ...". */
  aliased(at: ts.Node, how: string): void {
    const message = `${this.subject} ${how}, where a copy would not take its place.`;
    this.obstacle ??= obstacle("escapes", at, message);
  }

  notFresh(at: ts.Node, why = "which is not known to be new, plain data"): void {
    const message = `${this.subject} comes from ${quoted(at)}, ${why}.`;
    this.obstacle ??= obstacle("unknown-origin", at, message);
  }

  madeAsList(at: ts.Node): void {
    const mayBeList =
      !!this.options.isList || this.#follows((one) => this.#aboutContainers.has(one));
    if (!mayBeList) this.notFresh(at, "which is an array");
  }

  /** `who` completes "Assumes that ... keeps no hold". */
  assume(at: ts.Node, who: string): void {
    const message = `Assumes that ${who} keeps no hold on ${this.subject}, which is replaced by a copy.`;
    this.assumptions.push(assumption("no-outside-holder", at, message));
  }

  escape({ node, to, how }: Escape): void {
    if (to === "mock") return;
    if (to === "unknown" || to === "unread") this.aliased(node, how);
    else this.assume(node, "code outside the project");
  }
}
