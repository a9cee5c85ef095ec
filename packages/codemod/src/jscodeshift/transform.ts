// jscodeshift compiles this module and all that it imports with Babel, in every worker. So it
// stays small, imports only Node's built-ins at run time, and leaves the work to a host process.
import type { RecipeName } from "@uncast/core/model/recipes";
import { migrateInMemory } from "./host-process.ts";
import { type Api, type FileInfo, isRunner } from "./runner.ts";
import { type Options, readSettings } from "./settings.ts";
import { WorkerRun } from "./worker-run.ts";

type Transform = (
  file: FileInfo,
  api?: Api,
  options?: Options,
) => string | Promise<string | undefined>;

export function transformFor(recipe?: RecipeName): Transform {
  let run: WorkerRun | undefined;
  return (file, api = {}, options = {}) => {
    if (file.path === undefined || !isRunner(api, options)) {
      const { outputs, reports } = migrateInMemory(file, readSettings(options, recipe));
      for (const { text } of reports) api.report?.(text);
      return outputs[0]?.[1] ?? file.source;
    }
    if (!run?.isOpenFor(options)) run = new WorkerRun(options, recipe);
    return run.visit(file.path, file.source, api, options);
  };
}
