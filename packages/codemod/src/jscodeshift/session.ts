import path from "node:path";
import { Failure } from "../disk/failure.ts";
import { absolute, folderOf, isInside, realPath, relative } from "../load/paths.ts";
import { findRoot } from "../load/root.ts";
import { UsageError } from "../usage-error.ts";
import { ProjectRun } from "./project-run.ts";
import { NOTHING, type Reply, type Settings } from "./protocol.ts";
import { Tally } from "./tally.ts";

/** One jscodeshift run, from its first file to its commit or undo. Calls must not overlap. */
export class Session {
  readonly #settings: Settings;
  readonly #tally: Tally;
  readonly #visited = new Set<string>();
  #project: ProjectRun | undefined;
  #abortedBy: Failure | undefined;
  #ending: Reply | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#tally = new Tally(settings);
  }

  get isOver(): boolean {
    return this.#ending !== undefined;
  }

  /** Migrates the sites in these files, while more files may follow. */
  visit(names: readonly string[]): Promise<Reply> {
    return this.#orGiveUp(async () => {
      await this.#admit(names);
      await this.#project?.advance(this.#visited);
      return this.#tally.reply(names);
    });
  }

  /** Migrates the rest, with the run's last files, and makes it all final. */
  finish(names: readonly string[]): Promise<Reply> {
    return this.#orGiveUp(async () => {
      await this.#admit(names);
      await this.#project?.finish(this.#visited);
      this.#ending = NOTHING;
      return { ...this.#tally.reply(names), summary: this.#tally.summary() };
    });
  }

  /** Stops the call that is under way. It, or else the next, puts every file back. */
  abort(failure: Failure): void {
    this.#abortedBy = failure;
    this.#project?.abort(failure);
  }

  async #admit(names: readonly string[]): Promise<void> {
    const cwd = absolute(process.cwd(), ".");
    const files = names.flatMap((name) => {
      const file = realPath(path.resolve(name));
      // jscodeshift walks into these.
      if (file === undefined || relative(cwd, file).split("/").includes("node_modules")) return [];
      this.#tally.visit(file, name);
      this.#visited.add(file);
      return [file];
    });
    const current = this.#project;
    if (files.every((file) => current && isInside(current.root, file))) return;

    // The first files can make the project look smaller than it is. Then the run starts over.
    await current?.giveUp(new Failure("The project is larger than it seemed.", 2));
    const root = findRoot(cwd, [...new Set([...this.#visited].map(folderOf))]);
    this.#project = new ProjectRun(root, this.#settings, this.#tally);
    if (this.#abortedBy) throw this.#abortedBy;
  }

  async #orGiveUp(work: () => Promise<Reply>): Promise<Reply> {
    if (this.#ending) return this.#ending;
    try {
      if (this.#abortedBy) throw this.#abortedBy;
      return await work();
    } catch (error) {
      const failure = error instanceof Failure ? error : new Failure(describe(error), 2);
      const { message } = (await this.#project?.giveUp(failure)) ?? failure;
      return (this.#ending = { ...NOTHING, error: message });
    }
  }
}

/** Anything but a fault in the user's input is a bug, and its stack is wanted. */
function describe(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}
