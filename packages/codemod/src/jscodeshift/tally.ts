import { absolute } from "../load/paths.ts";
import { visible } from "../report/plain.ts";
import type { FileWrite, ReportSite, Run, Unit } from "../run.ts";
import type { Reply, Report, Settings } from "./protocol.ts";
import { leftText, rewrittenText, skippedText, staleText, summaryText } from "./wording.ts";

type Fate = "rewritten" | "stale" | "unsafe" | "manual" | "skipped";

// jscodeshift hands over all that it walks past, which is no reason to list every built file.
const NOT_SOURCE = /^It is (?:ignored|built from|not JavaScript)/;

interface Entry {
  /** Relative to the current folder. */
  readonly file: string;
  readonly line: number;
  readonly fate: Fate;
  readonly text: string;
}

/** What a run has done so far, and what of that the workers have yet to show. */
export class Tally {
  readonly #settings: Settings;
  /** Real paths by the names that jscodeshift uses, and back. */
  readonly #files = new Map<string, string>();
  readonly #names = new Map<string, string>();
  readonly #texts = new Map<string, string>();
  /** By place, since a site can be in two plans and is told once. */
  readonly #entries = new Map<string, Entry>();
  /** What is left in files that jscodeshift has not come to, and may never. */
  readonly #unvisited = new Map<string, [place: string, Entry][]>();
  readonly #unsent: Entry[] = [];
  readonly #unprinted: string[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  visit(file: string, name: string): void {
    this.#files.set(name, file);
    this.#names.set(file, name);
    for (const [place, entry] of this.#unvisited.get(file) ?? []) this.#tell(place, entry);
    this.#unvisited.delete(file);
  }

  /** Takes note of all that the plan leaves alone. */
  planned({ sites, skipped, units }: Run): void {
    this.#unvisited.clear();
    const inUnits = new Set(units.flatMap((unit) => unit.sites));
    for (const site of sites.filter((_, index) => !inUnits.has(index))) {
      const fate = site.outcome === "unsafe" ? "unsafe" : "manual";
      this.#tellOnVisit(placeOf(site), { ...site, fate, text: leftText(site) });
    }
    for (const { file, message } of skipped.filter(({ message }) => !NOT_SOURCE.test(message))) {
      this.#tellOnVisit(file, { file, line: 0, fate: "skipped", text: skippedText(message) });
    }
  }

  rewrote(sites: readonly ReportSite[], writes: readonly FileWrite[]): void {
    for (const { path, after } of writes) {
      if (this.#settings.print && this.#texts.get(path) !== after) this.#unprinted.push(after);
      this.#texts.set(path, after);
    }
    // A group's files are named once, however many sites it has.
    const named = new Set<string>();
    for (const site of sites) {
      const files = site.changedFiles.filter((file) => file !== site.file && !named.has(file));
      for (const file of files) named.add(file);
      const text = rewrittenText(site, files, this.#settings.dry);
      this.#tell(placeOf(site), { ...site, fate: "rewritten", text });
    }
  }

  left(sites: readonly ReportSite[], why: string): void {
    for (const site of sites) {
      this.#tell(placeOf(site), { ...site, fate: "stale", text: staleText(site, why) });
    }
  }

  reply(names: readonly string[]): Reply {
    const reports = this.#unsent
      .splice(0)
      .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line)
      .map(({ file, text }): Report => ({
        file: this.#names.get(resolved(file)) ?? visible(file),
        text,
      }));
    const outputs = names.flatMap((name): [string, string][] => {
      const text = this.#texts.get(this.#files.get(name) ?? "");
      return text === undefined ? [] : [[name, text]];
    });
    return { outputs, reports, printed: this.#unprinted.splice(0) };
  }

  summary(): string {
    const counts = { rewritten: 0, stale: 0, unsafe: 0, manual: 0, skipped: 0 };
    for (const { fate } of this.#entries.values()) counts[fate]++;
    return summaryText({ ...counts, files: this.#texts.size }, this.#settings.dry);
  }

  #tellOnVisit(place: string, entry: Entry): void {
    const file = resolved(entry.file);
    if (this.#names.has(file)) {
      this.#tell(place, entry);
      return;
    }
    const held = this.#unvisited.get(file) ?? [];
    held.push([place, entry]);
    this.#unvisited.set(file, held);
  }

  #tell(place: string, entry: Entry): void {
    if (this.#entries.get(place)?.fate !== entry.fate) this.#unsent.push(entry);
    this.#entries.set(place, entry);
  }
}

export function sitesOf(run: Run, unit: Unit): ReportSite[] {
  return unit.sites.flatMap((index) => run.sites[index] ?? []);
}

function resolved(file: string): string {
  return absolute(process.cwd(), file);
}

function placeOf({ file, line, column }: ReportSite): string {
  return `${file}:${line}:${column}`;
}
