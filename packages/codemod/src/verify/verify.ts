import { obstacle, type Planned, type Project, type Refused, type Rewrite } from "@uncast/core";
import type ts from "typescript";
import type { Compiler } from "../load/compiler.ts";
import { refuse } from "../steps.ts";
import { ImportGraph } from "./imports.ts";
import { ErrorFinder, type TypeFault } from "./new-errors.ts";

export interface Rendered {
  readonly rewrites: readonly Rewrite[];
  readonly dropped: readonly Refused[];
}

type Render = (plans: readonly Planned[]) => Rendered;

/**
 * Each trial of a subset of the plans checks a new program. Once the trials add up to this many
 * files, a fault is put down to its likeliest plan without one. The next round shows if that is all.
 */
const TRIAL_FILES = 8_000;

interface Trials {
  reproduces(plans: readonly Planned[], fault: TypeFault): boolean;
  areSpent(): boolean;
}

/** Renders as many of the plans as add no type error, and refuses the others. */
export function verify(
  plans: readonly Planned[],
  render: Render,
  project: Project,
  compiler: Compiler,
): Rendered {
  if (plans.length === 0) return { rewrites: [], dropped: [] };
  const graph = new ImportGraph(project, compiler);
  const finder = new ErrorFinder(compiler, graph);
  const refused = new Map<Planned, Blame>();
  const acquitted = new Set<Planned>();
  let kept = plans;
  let checked = new Map<ts.SourceFile, string>();
  let faults: TypeFault[] = [];
  /** Files that a change may have affected since they were last checked. */
  const stale = new Set<ts.SourceFile>();
  let spent = 0;
  const trials: Trials = {
    areSpent: () => spent >= TRIAL_FILES,
    reproduces(subset, fault) {
      spent += project.files.length;
      return finder
        .newErrorsIn([fault.file], render(subset).rewrites)
        .some(({ code, offset }) => code === fault.code && offset === fault.offset);
    },
  };

  for (;;) {
    const { rewrites, dropped } = render(kept);
    const texts = new Map(rewrites.map(({ file, text }) => [file, text]));
    const changed = [...texts.keys(), ...checked.keys()].filter(
      (file) => texts.get(file) !== checked.get(file),
    );
    const faulty = new Set(faults.map(({ file }) => file));
    for (const file of [...graph.affectedBy(changed), ...faulty]) stale.add(file);
    // While the last round's faults remain, to check every importer again would be wasted.
    const isFew = rewrites.length > 0 && faulty.size * 4 < stale.size;
    faults = isFew ? finder.newErrorsIn(faulty, rewrites) : [];
    if (faults.length === 0 && rewrites.length > 0) {
      faults = finder.newErrors(stale, rewrites);
      stale.clear();
    }
    checked = texts;
    if (faults.length > 0) {
      for (const [plan, fault] of blame(faults, rewrites, graph, trials)) {
        const files = rewrites.filter((one) => one.plans.includes(plan)).map(({ file }) => file);
        refused.set(plan, { fault, files });
      }
    } else {
      const sound = wronglyBlamed(refused, rewrites, graph, trials).filter(
        (plan) => !acquitted.has(plan),
      );
      if (sound.length === 0) {
        const refusals = [...refused].map(([plan, { fault }]) => refuse(plan, asObstacle(fault)));
        return { rewrites, dropped: [...refusals, ...dropped] };
      }
      for (const plan of sound) {
        refused.delete(plan);
        acquitted.add(plan);
      }
    }
    kept = plans.filter((plan) => !refused.has(plan));
  }
}

interface Blame {
  readonly fault: TypeFault;
  /** The files that the blamed plan changes. */
  readonly files: readonly ts.SourceFile[];
}

/** The plans whose fault does not show beside those that stay: it was another refused plan's. */
function wronglyBlamed(
  refused: ReadonlyMap<Planned, Blame>,
  rewrites: readonly Rewrite[],
  graph: ImportGraph,
  trials: Trials,
): Planned[] {
  return [...refused].flatMap(([plan, { fault, files }]) => {
    const near = new Set([fault.file, ...files].flatMap((file) => [...graph.affecting(file)]));
    const isDoubtful = [...refused].some(
      ([other, blamed]) => other !== plan && blamed.files.some((file) => near.has(file)),
    );
    if (!isDoubtful) return [];
    const beside = rewrites.flatMap(({ file, plans }) => (near.has(file) ? plans : []));
    return trials.reproduces([...new Set(beside), plan], fault) ? [] : [plan];
  });
}

/** At least one plan, each with a fault that it causes. Faults left over show in the next round. */
function blame(
  faults: readonly TypeFault[],
  rewrites: readonly Rewrite[],
  graph: ImportGraph,
  trials: Trials,
): Map<Planned, TypeFault> {
  const byFile = new Map(rewrites.map((rewrite) => [rewrite.file, rewrite]));
  const authorsOf = (fault: TypeFault) => byFile.get(fault.file)?.plansAt(fault.newOffset) ?? [];
  const blamed = new Map<Planned, TypeFault>();
  for (const fault of faults) {
    const [author] = authorsOf(fault);
    const isAlone = byFile.get(fault.file)?.plans.length === 1;
    if (author && isAlone && !blamed.has(author)) blamed.set(author, fault);
  }

  for (const fault of faults) {
    const authors = authorsOf(fault);
    if (authors.some((plan) => blamed.has(plan))) continue;
    const near = [...graph.affecting(fault.file)].flatMap((file) => byFile.get(file)?.plans ?? []);
    const words = new Set(fault.message.match(/[\w$]+/g));
    const named = near.filter((plan) => words.has(plan.name));
    // A rewrite can add the import that connects the two files, so none is above suspicion.
    const reachable = near.length > 0 ? near : rewrites.flatMap((rewrite) => rewrite.plans);
    const all = [...new Set([...authors, ...named, ...reachable])];
    if (all[0] && blamed.has(all[0])) continue;
    const likeliest = authors[0] ?? named[0] ?? byFile.get(fault.file)?.plans[0];
    if (likeliest && trials.areSpent()) {
      if (!blamed.has(likeliest)) blamed.set(likeliest, fault);
      continue;
    }
    // The fault may have gone with a plan that is blamed already, and then no prefix shows it.
    const suspects = all.filter((plan) => !blamed.has(plan));
    const count = shortestPrefix(suspects.length + Number(suspects.length < all.length), (length) =>
      trials.reproduces(suspects.slice(0, length), fault),
    );
    const culprit = suspects[count - 1];
    if (culprit) blamed.set(culprit, fault);
  }
  return blamed;
}

/** The least length that fails, given that `total` does. Few tries where the answer is small. */
function shortestPrefix(total: number, fails: (length: number) => boolean): number {
  let [passing, failing] = [0, total];
  while (failing - passing > 1) {
    const length = Math.min(passing * 2 + 1, Math.floor((passing + failing) / 2));
    if (fails(length)) failing = length;
    else passing = length;
  }
  return failing;
}

function asObstacle({ file, offset, code, message }: TypeFault) {
  const line = file.getLineAndCharacterOfPosition(offset).line + 1;
  const text = `The rewrite would add a type error (TS${code}): ${message}`;
  return obstacle("type-error", { file: file.fileName, line }, text);
}
