import type { Failure } from "../disk/failure.ts";
import { type Disk, hasUnfinishedRun, openDisk } from "../disk/index.ts";
import type { Transaction } from "../disk/transaction.ts";
import { writePassing } from "../keep-passing.ts";
import { absolute } from "../load/paths.ts";
import { planInWorker } from "../plan-in-worker.ts";
import type { Fate } from "../report/report.ts";
import type { ReportSite, RevisableRun, Run, Unit } from "../run.ts";
import { UsageError } from "../usage-error.ts";
import type { Settings } from "./protocol.ts";
import { sitesOf, type Tally } from "./tally.ts";

/**
 * Plans and writes one project under one lock and one journal.
 *
 * With several workers nobody knows which files are still to come, so the whole project is planned
 * and a unit is written once each of its groups has a site in a visited file. A unit that the run
 * selects only in part is planned again at the end, without its other groups.
 */
export class ProjectRun {
  readonly root: string;
  readonly #settings: Settings;
  readonly #tally: Tally;
  readonly #abortion = new AbortController();
  #disk: Disk | undefined;
  #transaction: Transaction | undefined;
  #isStarted = false;
  #whole: Run | undefined;
  #pending: readonly Unit[] = [];

  constructor(root: string, settings: Settings, tally: Tally) {
    this.root = root;
    this.#settings = settings;
    this.#tally = tally;
  }

  async advance(visited: ReadonlySet<string>): Promise<void> {
    // The search needs every rewrite at once, so it waits for the last file.
    if (this.#settings.keepPassing) return;
    if (!this.#isStarted) {
      this.#isStarted = true;
      await this.#open();
      // A broken config only matters over a selected file, and `finish` will know which those are.
      this.#whole = await this.#plan([this.root]).catch((error: unknown) => {
        if (error instanceof UsageError) return undefined;
        throw error;
      });
      this.#pending = this.#whole?.units ?? [];
    }
    const run = this.#whole;
    if (!run) return;
    const ready = new Set(this.#pending.filter((unit) => isSelected(sitesOf(run, unit), visited)));
    this.#pending = this.#pending.filter((unit) => !ready.has(unit));
    await this.#write(run, [...ready]);
  }

  async finish(visited: ReadonlySet<string>): Promise<void> {
    const whole = this.#whole;
    const rest = whole
      ? this.#pending.flatMap((unit) => sitesOf(whole, unit).map(fileOf))
      : [...visited];
    const files = [...new Set(rest)].filter((file) => visited.has(file));
    if (files.length > 0) {
      if (!this.#isStarted) await this.#open();
      const run = await this.#plan(files);
      const transaction = this.#settings.keepPassing && this.#begin();
      if (transaction) {
        const result = await writePassing(run, transaction, warn);
        this.#tally.planned(result.run);
        this.#record(result.run, result);
      } else await this.#write(run, run.units);
    }
    await this.#transaction?.commit();
    await this.#disk?.close();
  }

  abort(failure: Failure): void {
    this.#abortion.abort(failure);
    this.#transaction?.abort(failure);
  }

  /** Puts every file back, and answers `failure` with a word on how that went. */
  async giveUp(failure: Failure): Promise<Failure> {
    const told = await this.#transaction?.rollBack(failure);
    await this.#disk?.close();
    return told ?? failure;
  }

  async #open(): Promise<void> {
    if (!this.#settings.dry) this.#disk = await openDisk(this.root, warn);
    else if (hasUnfinishedRun(this.root)) {
      warn("Another run has not finished writing, so some files may be half migrated.");
    }
  }

  async #plan(paths: readonly string[]): Promise<RevisableRun> {
    this.#abortion.signal.throwIfAborted();
    const run = await planInWorker({ ...this.#settings, cwd: process.cwd(), paths });
    for (const note of run.notes) warn(note);
    this.#abortion.signal.throwIfAborted();
    this.#tally.planned(run);
    return run;
  }

  async #write(run: Run, units: readonly Unit[]): Promise<void> {
    if (units.length === 0) return;
    this.#record(run, (await this.#begin()?.add(units)) ?? { written: units, left: [] });
  }

  #begin(): Transaction | undefined {
    return (this.#transaction ??= this.#disk?.begin({ verify: this.#settings.verify }));
  }

  #record(run: Run, { written, left }: Fate): void {
    for (const unit of written) this.#tally.rewrote(sitesOf(run, unit), unit.writes);
    for (const { unit, message } of left) this.#tally.left(sitesOf(run, unit), message);
  }
}

function warn(message: string): void {
  console.error(`uncast: ${message}`);
}

function fileOf(site: ReportSite): string {
  return absolute(process.cwd(), site.file);
}

function isSelected(sites: readonly ReportSite[], visited: ReadonlySet<string>): boolean {
  // Two groups can have one name, but then hardly the same files too.
  const groupOf = ({ group, changedFiles }: ReportSite) => JSON.stringify([group, changedFiles]);
  const selected = new Set(sites.filter((site) => visited.has(fileOf(site))).map(groupOf));
  return sites.every((site) => selected.has(groupOf(site)));
}
