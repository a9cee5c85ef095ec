// What a trap does for a key, summed up over its paths.
import ts from "typescript";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import { unique } from "../../base/collections.ts";
import type { Project } from "../../model/project.ts";
import { namedBinding } from "../program/bindings.ts";
import type { TrapPath } from "./paths.ts";
import { keyOfOwner, type Owner, type Run, type TrapTest } from "./run.ts";

/** How a trap gets at the object that it forwards to. */
export interface ForwardSource {
  /** What it runs first, such as `instance ??= create()`. */
  readonly steps: readonly ts.Statement[];
  readonly owner: Owner;
  /** It evaluates the owner more than once, as in `get()[key].bind(get())`. */
  readonly repeats: boolean;
}

export interface Forward {
  readonly kind: "forward";
  readonly source: ForwardSource;
  readonly isBound: boolean;
  readonly hasReceiver: boolean;
}

export type TrapResult = { readonly paths: readonly TrapPath[] } & (
  | Forward
  /** `undefined`, and nothing else happens. */
  | { readonly kind: "absent" }
  /** Only the trap's own code says what happens. */
  | { readonly kind: "code" }
);

/** What happens without a trap. */
export const OWN: Forward = {
  kind: "forward",
  source: { steps: [], owner: { kind: "target" }, repeats: false },
  isBound: false,
  hasReceiver: true,
};

export function keyOfSource({ steps, owner }: ForwardSource): string {
  return [...steps.map((step) => step.getText().replace(/\s+/g, "")), keyOfOwner(owner)].join("\n");
}

export function forwardsTo(
  answer: TrapResult,
  source: ForwardSource,
): answer is TrapResult & Forward {
  return answer.kind === "forward" && keyOfSource(answer.source) === keyOfSource(source);
}

export function isOwn(answer: TrapResult): answer is TrapResult & Forward {
  return forwardsTo(answer, OWN.source);
}

function guessOf(run: Run, kind: TrapTest["kind"], owner: Owner): boolean | undefined {
  return run.guesses.get(`${kind} ${keyOfOwner(owner)}`)?.holds;
}

/** Whether the path has seen that `owner[key]` is no function. */
function rulesOutFunction(run: Run, owner: Owner): boolean {
  const is = (kind: TrapTest["kind"]) => guessOf(run, kind, owner);
  return [is("callable"), is("truthy"), is("in"), !is("nullish"), !is("undefined")].includes(false);
}

function endsUndefined({ run, end }: TrapPath): boolean {
  const constant =
    end.kind === "object" || end.kind === "primitive" ? run.constantIn(end) : undefined;
  return constant?.kind === "primitive" && constant.value === undefined;
}

export function answerOfGet(paths: readonly TrapPath[], project: Project): TrapResult {
  const isIdle = ({ run }: TrapPath) => run.steps.every(({ kind }) => kind === "declare");
  if (paths.every((path) => endsUndefined(path) && isIdle(path))) return { kind: "absent", paths };

  const [first, ...others] = paths.flatMap(({ run, end }) =>
    end.kind === "member" ? [{ run, member: end }] : [],
  );
  if (!first) return { kind: "code", paths };
  const { owner, hasReceiver } = first.member;
  const fits = (path: TrapPath) => {
    const { run, end } = path;
    if (run.steps.some(({ kind }) => kind === "store")) return false;
    if (end.kind === "member")
      return keyOfOwner(end.owner) === keyOfOwner(owner) && end.hasReceiver === hasReceiver;
    // key in inner ? inner[key] : undefined
    return endsUndefined(path) && guessOf(run, "in", owner) === false;
  };
  const source = paths.every(fits) ? commonSource(paths, owner, project) : undefined;
  const bindings = new Set(
    [first, ...others].flatMap(({ run, member }) =>
      rulesOutFunction(run, owner) ? [] : member.isBound,
    ),
  );
  return source && bindings.size < 2
    ? { kind: "forward", source, isBound: bindings.has(true), hasReceiver, paths }
    : { kind: "code", paths };
}

export function answerOfSet(paths: readonly TrapPath[], project: Project): TrapResult {
  const owners = paths.map((path) => {
    const [store, other] = path.run.steps.filter((step) => step.kind === "store");
    const isPlain = store?.value.kind === "written" && !other && reportsSuccess(path);
    return isPlain ? store.owner : undefined;
  });
  const [owner] = owners;
  const isSame = owner && owners.every((one) => one && keyOfOwner(one) === keyOfOwner(owner));
  const source = isSame && commonSource(paths, owner, project);
  return source ? { ...OWN, source, paths } : { kind: "code", paths };
}

/** A `set` trap that returns anything falsy makes the assignment throw, in strict code alone. */
export function reportsSuccess({ run, end }: TrapPath): boolean {
  const constant =
    end.kind === "object" || end.kind === "primitive" ? run.constantIn(end) : undefined;
  return constant?.kind === "primitive" && constant.value === true;
}

/** `has: (_, key) => key in owner`. */
export function answerOfHas(paths: readonly TrapPath[], project: Project): TrapResult {
  const [guess, other] = paths[0]?.run.guesses.values() ?? [];
  const test = other ? undefined : guess?.test;
  if (test?.kind !== "in") return { kind: "code", paths };
  const isFaithful = paths.every(
    (path) => reportsSuccess(path) === guessOf(path.run, "in", test.owner),
  );
  const source = isFaithful && commonSource(paths, test.owner, project);
  return source ? { ...OWN, source, paths } : { kind: "code", paths };
}

function commonSource(
  paths: readonly TrapPath[],
  owner: Owner,
  project: Project,
): ForwardSource | undefined {
  const sources = paths.flatMap(({ run }) => sourceOf(run, owner, project) ?? []);
  const [first] = sources;
  const isCommon = first && sources.every((one) => keyOfSource(one) === keyOfSource(first));
  return isCommon && sources.length === paths.length
    ? { ...first, repeats: sources.some(({ repeats }) => repeats) }
    : undefined;
}

/** `undefined` if the path does more than reach the owner and use its member. */
function sourceOf(run: Run, reached: Owner, project: Project): ForwardSource | undefined {
  const steps: ts.Statement[] = [];
  let [evaluations, hasBegun] = [0, false];
  for (const step of run.steps) {
    if (step.kind === "effect") {
      const isOwner =
        ts.isExpression(step.node) &&
        keyOfOwner({ kind: "object", node: step.node }) === keyOfOwner(reached);
      if (!isOwner) return undefined;
      evaluations++;
    } else if (step.kind === "prepare") {
      if (hasBegun) return undefined;
      steps.push(step.node);
    }
    hasBegun ||=
      step.kind !== "prepare" && (step.kind !== "declare" || step.value.kind === "object");
  }

  // `const client = getClient()` only names the owner.
  let owner = reached;
  for (let last = steps.at(-1); last && ts.isVariableStatement(last); last = steps.at(-1)) {
    const [only, other] = last.declarationList.declarations;
    const isAlias = owner.kind === "object" && namedBinding(owner.node, project) === only;
    if (!isAlias || other || !only?.initializer) break;
    const node = unwrap(only.initializer);
    const isTarget = ts.isIdentifier(node) && run.variableAt(node)?.kind === "target";
    owner = isTarget ? { kind: "target" } : { kind: "object", node };
    steps.pop();
  }
  return { steps, owner, repeats: evaluations > 1 };
}

/** The keys that the trap compares an unknown key with, and so may treat apart. */
export function keysComparedIn({ paths }: TrapResult): string[] {
  return unique(paths.flatMap(({ run }) => [...run.comparedKeys].map(String)));
}
