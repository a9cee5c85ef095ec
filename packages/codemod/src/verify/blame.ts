// Finds the plan behind each new error. None is blamed on a guess.
import type { Planned, Rewrite } from "@uncast/core";
import { addTo, unique } from "@uncast/core/base/collections";
import { memo } from "@uncast/core/base/memo";
import type ts from "typescript";
import type { ImportGraph } from "./imports.ts";
import type { TypeFault } from "./new-errors.ts";

export interface Blame {
  readonly fault: TypeFault;
  /** The plans that stood beside it when the fault showed. None where it causes the fault alone. */
  readonly beside: readonly Planned[];
}

/** The new errors of some files, with only these plans written. */
export type Trial = (plans: readonly Planned[], files: Iterable<ts.SourceFile>) => TypeFault[];

export interface Findings {
  readonly faults: readonly TypeFault[];
  readonly rewrites: readonly Rewrite[];
  /** The files that were checked together. */
  readonly checked: readonly ts.SourceFile[];
}

/** A fault, with every plan that may have caused it, the likeliest first. */
interface Lead {
  readonly fault: TypeFault;
  readonly suspects: readonly Planned[];
}

export function shows(fault: TypeFault, among: readonly TypeFault[]): boolean {
  return among.some(
    ({ file, code, offset }) =>
      file === fault.file && code === fault.code && offset === fault.offset,
  );
}

/** `blameless` has the faults that show with no plan at all. Any left over show in the next round. */
export function blame(findings: Findings, graph: ImportGraph, trial: Trial) {
  const leads = leadsOf(findings, graph);
  const blamed = guiltyAlone(leads, trial);
  const blameless: TypeFault[] = [];
  // The other faults may go with those plans, which one round finds out for all of them.
  if (blamed.size > 0) return { blamed, blameless };

  const faulty = unique(findings.faults.map(({ file }) => file));
  // New code can name a file in ways that the graph does not show.
  const everyPlan = findings.rewrites.flatMap(({ plans }) => plans);
  let left = leads;
  for (let [lead] = left; lead; [lead] = left) {
    const { fault } = lead;
    const suspects = unique([...lead.suspects, ...everyPlan]).filter((plan) => !blamed.has(plan));
    // What the checker reports can depend on the files that it checked before.
    const files = [[fault.file], findings.checked].find((some) =>
      shows(fault, trial(suspects, some)),
    );
    const fails = (length: number) => shows(fault, trial(suspects.slice(0, length), files ?? []));
    const count = files ? shortestPrefix(suspects.length, fails) : 0;
    const culprit = suspects[count - 1];
    left = left.slice(1);
    if (culprit && (files !== findings.checked || !fails(0))) {
      const beside = suspects.slice(0, count - 1);
      blamed.set(culprit, { fault, beside });
      // One plan can cause thousands of faults, and each search costs several trials.
      const explained = left.length > 0 ? trial([...beside, culprit], faulty) : [];
      left = left.filter((other) => !shows(other.fault, explained));
    } else if (files) blameless.push(fault);
  }
  return { blamed, blameless };
}

function leadsOf({ faults, rewrites }: Findings, graph: ImportGraph): Lead[] {
  const byFile = new Map(rewrites.map((rewrite) => [rewrite.file, rewrite]));
  const nearTo = memo((file: ts.SourceFile) => {
    const near = [...graph.affecting([file])].flatMap((one) => byFile.get(one)?.plans ?? []);
    return unique(near.length > 0 ? near : rewrites.flatMap(({ plans }) => plans));
  });
  return faults.map((fault) => {
    const near = nearTo(fault.file);
    const rewrite = byFile.get(fault.file);
    const words = new Set(fault.message.match(/[\w$]+/g));
    const distanceOf = ({ sites }: Planned) =>
      sites.reduce(
        (least, { file, anchor }) =>
          file === fault.file ? Math.min(least, Math.abs(anchor.start - fault.offset)) : least,
        Number.MAX_SAFE_INTEGER,
      );
    const suspects = unique([
      ...(rewrite?.plansAt(fault.newOffset) ?? []),
      ...near.filter(({ name }) => words.has(name)),
      ...(rewrite?.plans.toSorted((a, b) => distanceOf(a) - distanceOf(b)) ?? []),
      ...near,
    ]);
    return { fault, suspects };
  });
}

/** Tries each fault's likeliest plan by itself. Plans out of reach of each other's faults share a trial. */
function guiltyAlone(leads: readonly Lead[], trial: Trial): Map<Planned, Blame> {
  const blamed = new Map<Planned, Blame>();
  const accused = new Map<Planned, Lead[]>();
  for (const lead of leads) {
    const [first, second] = lead.suspects;
    if (!first || blamed.has(first)) continue;
    if (second) addTo(accused, first, lead);
    else blamed.set(first, { fault: lead.fault, beside: [] });
  }

  const batches: { plans: Set<Planned>; suspects: Set<Planned> }[] = [];
  for (const [plan, own] of accused) {
    if (blamed.has(plan)) continue;
    const suspects = new Set(own.flatMap((lead) => lead.suspects));
    let batch = batches.find(
      (one) => !one.suspects.has(plan) && ![...suspects].some((other) => one.plans.has(other)),
    );
    if (!batch) batches.push((batch = { plans: new Set(), suspects: new Set() }));
    batch.plans.add(plan);
    for (const suspect of suspects) batch.suspects.add(suspect);
  }
  for (const { plans } of batches) {
    const faultsOf = (plan: Planned) => accused.get(plan)?.map(({ fault }) => fault) ?? [];
    const found = trial([...plans], new Set([...plans].flatMap(faultsOf).map(({ file }) => file)));
    for (const plan of plans) {
      const fault = faultsOf(plan).find((one) => shows(one, found));
      if (fault) blamed.set(plan, { fault, beside: [] });
    }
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
