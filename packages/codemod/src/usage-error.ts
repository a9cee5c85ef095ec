/** A fault in what the user gave. The command prints its message alone, and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
