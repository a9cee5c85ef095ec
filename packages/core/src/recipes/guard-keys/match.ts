import ts from "typescript";
import { answerOfGet, pathsOf } from "../../analysis/index.ts";
import { parametersOf } from "../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../ast/ts/functions.ts";
import type { Group } from "../../model/plan.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import type { ProxySite } from "../../model/site.ts";
import { PROBED_METHODS } from "../../platform/proxies.ts";

/** A `get` trap that makes up an answer for keys that it was not written for. */
export interface OpenTrap {
  readonly site: ProxySite;
  readonly trap: FunctionNode;
  readonly body: ts.ConciseBody;
  /** Those of `then` and `toJSON` that the guard turns away. */
  readonly names: readonly string[];
  readonly guardsSymbols: boolean;
}

export function matchOpenTraps(
  { sites }: Group,
  project: Project,
): OpenTrap[] | Obstacle | undefined {
  const open = sites
    .filter((site) => site.kind === "proxy")
    .filter(({ rules }) => rules.includes("no-unguarded-get-trap"));
  if (open.length < sites.length) return undefined;
  const traps: OpenTrap[] = [];
  for (const site of open) {
    const trap = site.traps.get("get");
    if (!trap?.body || !canNameKey(trap))
      return obstacle(
        "opaque-trap",
        site.handler,
        "The `get` trap has no one parameter that names its key.",
      );
    const names = PROBED_METHODS.filter(
      (name) => site.invented.includes(name) || invents(trap, name, project),
    );
    const guardsSymbols = names.length === 0 || invents(trap, "@@unknown", project);
    traps.push({ site, trap, body: trap.body, names, guardsSymbols });
  }
  return traps;
}

/** Whether the guard takes away the trap's answer for this key. */
export function isGuardedKey(
  key: string,
  { trap, names, guardsSymbols }: OpenTrap,
  project: Project,
): boolean {
  return (
    names.includes(key) || (guardsSymbols && key.startsWith("@@") && invents(trap, key, project))
  );
}

function canNameKey(trap: FunctionNode): boolean {
  const key = parametersOf(trap)[1];
  return (!key || ts.isIdentifier(key.name)) && !trap.parameters.some((one) => one.dotDotDotToken);
}

/** Whether the trap makes something up for the key, and has no branch for it. */
function invents(trap: FunctionNode, key: string, project: Project): boolean {
  const paths = pathsOf(trap, "get", { key }, project);
  const isForwarded = paths.some(({ end }) => end.kind === "member" && end.owner.kind === "object");
  const isScreened = paths.every(({ end }) => end.kind === "member" || end.kind === "throw");
  return (
    answerOfGet(paths, project).kind === "code" &&
    !isForwarded &&
    !isScreened &&
    !paths.some(({ run }) => run.comparedKeys.has(key))
  );
}
