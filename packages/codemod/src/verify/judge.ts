// What verification asks of a compiler, whichever release it is.
import type ts from "typescript";

export interface KnownError {
  readonly code: number;
  readonly message: string;
  readonly offset: number;
}

/** The texts that stand in for files on disk, by path. */
export type Texts = ReadonlyMap<string, string>;

/** A compiler, set to one config. */
export interface Judge {
  /** It checks a file in less time than another takes to find out whether that is needed. */
  readonly isFast: boolean;
  /** A program of the roots at least. Only the latest may be asked, so that one checker is in memory. */
  open(roots: readonly string[], texts: Texts): Version;
  /** Frees what it holds. It can be opened again. */
  close(): void;
}

export interface Version {
  errorsIn(path: string): KnownError[];
  /** Nothing where they cannot be written. */
  declarationsOf(path: string): string | undefined;
}

type Emitting = Pick<ts.CompilerOptions, "declaration" | "composite" | "noEmit">;

/** A config's options for a program of some of its files, which reports what its build would. */
export function optionsToCheck<Options extends Emitting>(options: Options) {
  return {
    ...options,
    declaration: options.declaration === true || options.composite === true,
    // Some errors, such as a name that the emitted code reserves, show only without `noEmit`.
    noEmit: options.noEmit === true,
  };
}

export function hasDeclarations(path: string, { declaration }: Emitting): boolean {
  return declaration === true && /\.[cm]?tsx?$/.test(path);
}
