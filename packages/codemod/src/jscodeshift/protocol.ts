import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { RecipeName } from "@uncast/core/model/recipes";
import type { FileInfo } from "./runner.ts";

/** What a run was asked for. Every worker of one run has the same. */
export interface Settings {
  readonly recipe: RecipeName | undefined;
  readonly className: string | undefined;
  readonly strict: boolean;
  readonly unsafe: boolean;
  readonly dry: boolean;
  readonly print: boolean;
  readonly verify: string | undefined;
  readonly keepPassing: boolean;
  readonly castHelper: string | undefined;
  readonly exclude: readonly string[];
  readonly eslintConfig: boolean;
  readonly formatter: boolean;
}

/** What a host process finds on its standard input. */
export type Job =
  | { readonly kind: "serve"; readonly settings: Settings; readonly address: string }
  | { readonly kind: "memory"; readonly settings: Settings; readonly file: FileInfo };

export type Request =
  /** `isAll`: the run has no other files, so this request also finishes it. */
  | { readonly kind: "visit"; readonly files: readonly string[]; readonly isAll: boolean }
  /** Answered once every worker has sent it. */
  | { readonly kind: "finish" };

export interface Reply {
  /** The new text of each visited file that has one, by the name that jscodeshift gave it. */
  readonly outputs: readonly (readonly [file: string, text: string])[];
  readonly reports: readonly Report[];
  /** For `--print`: the new text of each file that this request rewrote, visited or not. */
  readonly printed: readonly string[];
  readonly summary?: string;
  readonly error?: string;
}

export interface Report {
  readonly file: string;
  readonly text: string;
}

export const NOTHING: Reply = { outputs: [], reports: [], printed: [] };

/** Messages both ways over a socket, as one line of JSON each. */
export class Channel<Incoming, Outgoing> {
  readonly #socket: Socket;
  readonly #lines: string[] = [];
  #wake: () => void = () => undefined;
  #isClosed = false;

  constructor(socket: Socket) {
    this.#socket = socket;
    // An error is followed by "close".
    const ignore = () => undefined;
    createInterface({ input: socket.on("error", ignore) })
      .on("error", ignore)
      .on("line", (line) => {
        this.#lines.push(line);
        this.#wake();
      });
    socket.on("close", () => {
      this.#isClosed = true;
      this.#wake();
    });
  }

  send(message: Outgoing): void {
    // The line reader also breaks at these two, which JSON leaves bare.
    const line = JSON.stringify(message).replaceAll("\u2028", "\\u2028");
    this.#socket.write(`${line.replaceAll("\u2029", "\\u2029")}\n`);
  }

  /** The next message, or `undefined` once the other side is gone. */
  async receive(): Promise<Incoming | undefined> {
    while (this.#lines.length === 0 && !this.#isClosed) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    const line = this.#lines.shift();
    try {
      return line === undefined ? undefined : (JSON.parse(line) as Incoming);
    } catch {
      // Its sender was killed in mid-line.
      return undefined;
    }
  }

  close(): void {
    this.#socket.end();
  }
}
