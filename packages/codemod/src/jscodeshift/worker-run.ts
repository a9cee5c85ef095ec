import { setTimeout as sleep } from "node:timers/promises";
import type { RecipeName } from "@uncast/core/model/recipes";
import { causeOf } from "../disk/failure.ts";
import { type HostChannel, joinHost } from "./host-process.ts";
import { NOTHING, type Reply, type Request } from "./protocol.ts";
import {
  type Api,
  holdDisconnect,
  isOnlyWorker,
  isReadingFiles,
  reportLateError,
  reportOnAnyFile,
  withoutWriting,
} from "./runner.ts";
import { type Options, readSettings } from "./settings.ts";

interface Visit {
  readonly source: string;
  readonly api: Api;
  readonly resolve: (output: string | undefined) => void;
  readonly reject: (error: Error) => void;
}

const HOST_STOPPED = "uncast's planner was killed. The next run undoes whatever it had written.";
const LONGEST_READ_MS = 2000;

/** One worker's part in a run: it passes its files to the host a chunk at a time. */
export class WorkerRun {
  readonly #options: Options;
  readonly #isAlone: boolean;
  readonly #host: Promise<HostChannel | string>;
  #chunk: [string, Visit][] = [];
  #lastArrival = 0;
  #turn = Promise.resolve();
  #isOpen = true;
  #hasFailed = false;

  constructor(options: Options, recipe: RecipeName | undefined) {
    this.#options = options;
    this.#isAlone = isOnlyWorker(options);
    const join = async () => joinHost(readSettings(options, recipe), this.#isAlone);
    this.#host = join().catch(causeOf);
    if (options.runInBand) return;
    holdDisconnect(
      () => this.#finish(),
      // The host then puts every file back.
      () => process.exit(1),
    );
  }

  /** With `--run-in-band` the module outlives a run, and the next one must plan afresh. */
  isOpenFor(options: Options): boolean {
    return this.#isOpen && (!this.#isAlone || options === this.#options);
  }

  /** Each chunk comes with its own copy of the options. */
  visit(path: string, source: string, api: Api, options: Options): Promise<string | undefined> {
    this.#lastArrival = Date.now();
    return new Promise((resolve, reject) => {
      if (this.#chunk.push([path, { source, api, resolve, reject }]) === 1) {
        this.#turn = this.#turn.then(() => this.#sendChunk(options));
      }
    });
  }

  async #sendChunk(options: Options): Promise<void> {
    do await sleep(5);
    while (isReadingFiles() && Date.now() - this.#lastArrival < LONGEST_READ_MS);
    const chunk = this.#chunk.splice(0);
    if (this.#isAlone) this.#isOpen = false;
    const files = chunk.map(([path]) => path);
    const reply = await this.#ask({ kind: "visit", files, isAll: this.#isAlone });
    this.#show(reply, new Map(chunk));

    const outputs = new Map(reply.outputs);
    await withoutWriting(options, () => {
      chunk.forEach(([path, { source, resolve, reject }], index) => {
        if (reply.error !== undefined && index === 0) reject(withoutStack(reply.error));
        else resolve(this.#hasFailed ? undefined : (outputs.get(path) ?? source));
      });
    });
  }

  async #finish(): Promise<void> {
    await this.#turn;
    if (this.#isAlone) return;
    const reply = await this.#ask({ kind: "finish" });
    this.#show(reply, new Map());
    if (reply.error !== undefined) reportLateError(reply.error);
  }

  /** A failure is told once, and the worker's other files count as skipped. */
  async #ask(request: Request): Promise<Reply> {
    if (this.#hasFailed) return NOTHING;
    const host = await this.#host;
    if (typeof host === "string") return this.#fail(host);
    host.send(request);
    const reply = (await host.receive()) ?? { ...NOTHING, error: HOST_STOPPED };
    if (reply.error !== undefined || request.kind === "finish" || request.isAll) host.close();
    return reply.error === undefined ? reply : this.#fail(reply.error);
  }

  #fail(error: string): Reply {
    this.#hasFailed = true;
    return { ...NOTHING, error };
  }

  #show({ printed, reports, summary }: Reply, visits: ReadonlyMap<string, Visit>): void {
    for (const text of printed) console.log(text);
    if (this.#options.silent) return;
    for (const report of reports) {
      const visit = visits.get(report.file);
      if (visit) visit.api.report?.(report.text);
      else reportOnAnyFile(report);
    }
    if (summary !== undefined) reportOnAnyFile({ file: "uncast:", text: summary });
  }
}

/** jscodeshift prints an error's stack after its message. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: "" });
}
