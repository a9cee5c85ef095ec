// What may happen while some code is evaluated. A call that cannot be followed makes the answer
// partial: what is known stays known, and the rest is "unknown", never "no".
import ts from "typescript";
import {
  accessedName,
  declaredName,
  isAccess,
  isFunction,
  runnerOf,
  unwrap,
  writeTo,
} from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import { contains } from "../../ast/ts/tree.ts";
import { reachable } from "../../base/collections.ts";
import { memo } from "../../base/memo.ts";
import type { Project } from "../../model/project.ts";
import { IMPLICIT_NAMES } from "../../platform/aspects.ts";
import { PROXY_TRAPS } from "../../platform/proxies.ts";
import { namedBinding, referencesTo } from "../program/bindings.ts";
import { modelOf } from "../program/models.ts";
import { writesOf } from "../program/names.ts";
import { callersOf } from "../value-flow/callers.ts";
import { directCallsOf, type Opening } from "./calls.ts";
import { frameOf } from "./sequence.ts";

export type Answer = "yes" | "no" | "unknown";

/** Past this many callers, a function is taken to be within anyone's reach. */
const MAX_CALLERS = 24;

export class Effects {
  /** The code that was asked about, and all that it is known to run. */
  readonly code: ReadonlySet<ts.Node>;
  readonly openings: ReadonlySet<Opening>;
  readonly #roots: readonly ts.Node[];
  readonly #project: Project;
  readonly #byRunner = memo((runner: ts.Node) => this.#mayRunUnlisted(runner));

  /** A function among the `roots` stands for a run of it. */
  constructor(roots: readonly ts.Node[], project: Project) {
    this.code = reachable(roots, (one) => directCallsOf(one, project).code);
    this.openings = new Set(
      [...this.code].flatMap((one) => [...directCallsOf(one, project).openings]),
    );
    this.#roots = roots;
    this.#project = project;
  }

  /** Whether the node may be evaluated. */
  mayRun(node: ts.Node): Answer {
    return this.#isListed(node) ? "yes" : this.#byRunner(frameOf(node));
  }

  /** Whether the variable, or the member of this name on any object, may be assigned. */
  mayWrite(
    place: ts.Expression,
    isCounted: (target: ts.Expression) => boolean = () => true,
  ): Answer {
    const writes = writesTo(place, this.#project);
    return writes ? this.mayRunAny(writes.filter(isCounted)) : "unknown";
  }

  mayRunAny(nodes: readonly ts.Node[]): Answer {
    if (nodes.some((node) => this.#isListed(node))) return "yes";
    return nodes.some((node) => this.mayRun(node) === "unknown") ? "unknown" : "no";
  }

  #isListed(node: ts.Node): boolean {
    const frame = frameOf(node);
    return (
      this.code.has(runnerOf(node)) ||
      this.code.has(frame) ||
      this.#roots.some((root) => contains(root, node) && frameOf(root) === frame)
    );
  }

  /** Unlisted code runs only by way of an opening, and so only if that can reach one of its callers. */
  #mayRunUnlisted(frame: ts.Node): Answer {
    const { openings } = this;
    const project = this.#project;
    const isCalling = openings.has("dependency") || openings.has("unknown");
    // A module that waits does not start again.
    if (openings.has("suspension"))
      return ts.isSourceFile(frame) && this.#roots.some((root) => frameOf(root) === frame)
        ? "no"
        : "unknown";
    if (openings.size === 0) return "no";

    const callers = new Set([frame]);
    for (const code of callers) {
      if (ts.isSourceFile(code)) continue;
      if (callers.size > MAX_CALLERS || runsImplicitly(code)) return "unknown";
      if (ts.isAccessor(code) && openings.has("computed")) return "unknown";
      if (!isFunction(code)) {
        if (isCalling) return "unknown";
        continue;
      }
      const { calls, callbacks, escapes } = callersOf(code, project);
      const sites = [...calls.map(({ node }) => node), ...callbacks];
      const isExposed =
        escapes.some(({ to }) => to !== "mock") ||
        sites.some((site) => this.#isListed(site) && !modelOf(site, project));
      const isTrap = escapes.length > 0 && PROXY_TRAPS.has(nameOfMember(code) ?? "");
      if (isTrap || (isCalling && isExposed)) return "unknown";
      for (const site of sites) callers.add(frameOf(site));
    }
    return "no";
  }
}

/** The targets of the assignments to a variable, or to members of one name. `undefined` if it has none. */
export function writesTo(
  place: ts.Expression,
  project: Project,
): readonly ts.Expression[] | undefined {
  const bare = unwrap(place);
  const binding = namedBinding(bare, project);
  if (binding) return referencesTo(binding, project).filter((one) => writeTo(one));
  const name = isAccess(bare) ? accessedName(bare) : undefined;
  return name === undefined ? undefined : writesOf(name, project);
}

const UNSEEN_CALLS = [...IMPLICIT_NAMES, "next"];

/** A generator's body, a literal's getter or a `toString` runs with no call in sight. */
export function runsImplicitly(code: ts.Node): boolean {
  const member = ts.isPropertyAssignment(code.parent) ? code.parent : code;
  if (isFunction(code) && code.asteriskToken) return true;
  if (!ts.isObjectLiteralElementLike(member) && !ts.isClassElement(member)) return false;
  const isOwnAccessor = ts.isAccessor(member) && ts.isObjectLiteralExpression(member.parent);
  return isOwnAccessor || UNSEEN_CALLS.includes(declaredName(member.name) ?? "");
}

function nameOfMember(code: FunctionNode): string | undefined {
  return declaredName(ts.isPropertyAssignment(code.parent) ? code.parent.name : code.name);
}
