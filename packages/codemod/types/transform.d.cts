/**
 * A jscodeshift transform. Called directly, as jscodeshift's `testUtils` do, it migrates `source`
 * as a project of one file and returns the new text. Under jscodeshift's runner it returns a promise.
 */
declare function transform(
  file: { readonly path?: string; readonly source: string },
  api?: { readonly report?: (message: string) => void },
  options?: Readonly<Record<string, unknown>>,
): string | Promise<string | undefined>;

export = transform;
