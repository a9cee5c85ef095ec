import ts from "typescript";
import { field, keyOf, MAX_DEPTH, type Path } from "../../model/path.ts";
import type { Project } from "../../model/project.ts";
import { placeOf } from "../../model/reasons.ts";
import type { Aspect } from "../../platform/aspects.ts";
import { type Binding, isInType, referencesTo } from "../program/bindings.ts";
import type { ClassNode } from "../program/classes.ts";
import { exportedNameOf } from "../program/modules.ts";
import { type UnboundUse, unboundUsesOf } from "../program/unbound-names.ts";
import { spendOnPath } from "./budget.ts";
import type { Escape, Flow, Use } from "./use.ts";

export type Task =
  | { readonly kind: "expression"; readonly node: ts.Expression; readonly path: Path }
  | { readonly kind: "look"; readonly node: ts.Node; readonly aspect: Aspect }
  | { readonly kind: "module"; readonly node: ts.Node; readonly path: Path };

/** Objects that hold each other give more paths than could ever be followed. */
const MAX_PATHS = 64;
const PATHS_PER_START = 8;

/** The state of one walk: what was found, and what is still to be looked at. */
export class Walker implements Flow {
  readonly project: Project;
  readonly uses: Use[] = [];
  readonly values = new Set<ts.Node>();
  readonly aliases = new Set<Binding>();
  readonly containers = new Set<ts.Node>();
  readonly entered = new Set<ts.Node>();
  /** What the value may be an instance of, or the literal that made it. */
  readonly shapes = new Set<ClassNode | ts.ObjectLiteralExpression>();
  /** The classes that a site takes the value for. Their members are those that it borrows by those names. */
  claimed: readonly ClassNode[] = [];
  /** The calls whose receiver was seen to emit the value, which says what their methods are. */
  readonly emitterCalls = new Set<ts.Node>();
  readonly tasks: Task[] = [];
  readonly #seen = new Map<ts.Node, Set<string>>();
  readonly #paths = new Set([""]);
  readonly #maxPaths: number;

  constructor(project: Project, starts = 1) {
    this.project = project;
    this.#maxPaths = MAX_PATHS + PATHS_PER_START * starts;
  }

  /** True once for each node, purpose and path. */
  isNew(node: ts.Node, purpose: string, path: Path): boolean {
    if (path.length > MAX_DEPTH || !this.#admits(path)) {
      this.giveUp(node);
      return false;
    }
    const keys = this.#seen.get(node) ?? new Set();
    const key = purpose + keyOf(path);
    if (keys.has(key)) return false;
    this.#seen.set(node, keys.add(key));
    return true;
  }

  giveUp(node: ts.Node): void {
    this.escape(node, "unknown", "is held in too many ways to follow", []);
  }

  hasSeen(node: ts.Node, purpose: string, path: Path): boolean {
    return this.#seen.get(node)?.has(purpose + keyOf(path)) ?? false;
  }

  #admits(path: Path): boolean {
    const key = keyOf(path);
    if (this.#paths.has(key)) return true;
    if (this.#paths.size > this.#maxPaths) return false;
    spendOnPath(this.project);
    this.#paths.add(key);
    return true;
  }

  /** `node` holds the value at `path`: see what is done with it. */
  follow(node: ts.Expression, path: Path): void {
    if (!this.isNew(node, "", path)) return;
    (path.length === 0 ? this.values : this.containers).add(node);
    this.tasks.push({ kind: "expression", node, path });
  }

  /** By the export at `node`, its module's namespace or `module.exports` holds the value. */
  followModule(node: ts.Node, path: Path): void {
    if (this.isNew(node.getSourceFile(), "", path)) this.tasks.push({ kind: "module", node, path });
  }

  followBinding(binding: Binding, path: Path): void {
    if (!this.isNew(binding, "binding", path)) return;
    if (path.length === 0) this.aliases.add(binding);
    for (const name of referencesTo(binding, this.project)) {
      if (!isInType(name)) this.follow(name, path);
    }
    for (const use of unboundUsesOf(binding, this.project)) this.escapeUnread(binding, use, path);
    const exported = exportedNameOf(binding);
    if (exported === undefined) return;
    if (ts.findAncestor(binding, ts.isModuleBlock))
      this.escape(binding, "unknown", "is exported from a namespace", path);
    else this.followModule(binding, [field(exported), ...path]);
  }

  observe(node: ts.Node, aspect: Aspect, operand?: ts.Expression): void {
    this.uses.push({ kind: "observe", node, aspect, operand });
    this.tasks.push({ kind: "look", node, aspect });
  }

  /** `details` are those that few escapes have. */
  escape(
    node: ts.Node,
    to: Escape["to"],
    how: string,
    path: Path,
    details?: Pick<Escape, "place" | "usesOnReturn">,
  ): void {
    if (path.some((step) => step.kind === "field" && step.isGuess)) return;
    const subject =
      path[0]?.kind === "result" ? "comes from a function that" : "is in a value that";
    this.uses.push({
      kind: "escape",
      node,
      to,
      how: path.length ? `${subject} ${how}` : how,
      ...details,
    });
  }

  /** `node` holds the value, and code that no flow leads to may take it from there. */
  escapeUnread(node: ts.Node, { at, how }: UnboundUse, path: Path): void {
    this.escape(node, "unread", how, path, { place: placeOf(at) });
  }
}
