import type { Run, RunOptions } from "./run.ts";

export type * from "./run.ts";

/** Plans and verifies a migration. Writes nothing, and throws a `UsageError` on bad input. */
export declare function planRun(options: RunOptions): Run;

/** The `root` that `planRun` will answer. Quick: lives in load/root.ts, without TypeScript. */
export declare function findRoot(cwd: string, paths: readonly string[]): string;
