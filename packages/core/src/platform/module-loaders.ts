// Packages that load the project's modules, or put something in their place.

export interface Substituter {
  /** What a call's first argument names: the module that is loaded, or the one that is replaced. */
  readonly first: "loaded" | "replaced" | "either";
  /** It reads and writes the top-level variables of the module that it loads, by name. */
  readonly opensScope?: true;
}

/** By the package's name. */
export const MODULE_SUBSTITUTERS: ReadonlyMap<string, Substituter> = new Map([
  // https://github.com/thlorenz/proxyquire#api
  ["proxyquire", { first: "loaded" }],
  // https://github.com/iambumblehead/esmock/wiki
  ["esmock", { first: "loaded" }],
  // https://github.com/jhnns/rewire#api
  ["rewire", { first: "loaded", opensScope: true }],
  // https://github.com/testdouble/testdouble.js/blob/main/docs/7-replacing-dependencies.md
  ["testdouble", { first: "replaced" }],
  // https://github.com/testdouble/quibble#usage
  ["quibble", { first: "replaced" }],
  // https://github.com/boblauer/mock-require#api
  ["mock-require", { first: "replaced" }],
  // https://github.com/mfncooper/mockery#registering-mocks
  ["mockery", { first: "replaced" }],
  // https://github.com/theKashey/rewiremock#api
  ["rewiremock", { first: "either" }],
]);

/** They load every module of a folder, which their first argument or its `dirname` names. */
export const FOLDER_LOADERS: ReadonlySet<string> = new Set([
  // https://github.com/felixge/node-require-all
  "require-all",
  // https://github.com/aseemk/requireDir
  "require-dir",
]);

/** Functions that run a string as code, in the global scope. */
export const GLOBAL_EVALUATORS: readonly string[] = [
  "eval",
  "Function",
  "setTimeout",
  "setInterval",
  "runInThisContext",
];

/** The metadata of https://angular.dev/api/core/Component that holds expressions, or names their file. */
export const TEMPLATE_METADATA = { inline: ["template", "host"], file: "templateUrl" };
