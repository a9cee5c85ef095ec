/** Why a run's writes were given up. */
export class Failure extends Error {
  override readonly name = "Failure";
  /** 1 where the verify command failed, 2 where a write did, and the shell's 128 + n on a signal. */
  readonly exitCode: number;

  constructor(message: string, exitCode: number) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function errorCode(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** "no space left on device (ENOSPC)", without the system call and the temporary file's name. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/^(E[A-Z]+): ([^,]+),.*$/s, "$2 ($1)");
}
