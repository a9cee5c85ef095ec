import { RECIPE_NAMES, type RecipeName } from "@uncast/core/model/recipes";
import { UsageError } from "../usage-error.ts";
import type { Settings } from "./protocol.ts";

/** jscodeshift's own options, and whatever else was on its command line. */
export type Options = Record<string, unknown>;

export function readSettings(options: Options, fixedRecipe: RecipeName | undefined): Settings {
  // jscodeshift would pass it along as an unknown option, and write.
  if ("dry-run" in options) throw new UsageError("jscodeshift spells --dry-run as --dry.");
  const verify = readText(options, "verify");
  const keepPassing = readSwitch(options, "keep-passing");
  if (keepPassing && verify === undefined) {
    throw new UsageError('--keep-passing needs a command, as in --verify="npm test".');
  }
  return {
    recipe: readRecipe(readText(options, "recipe"), fixedRecipe),
    className: readText(options, "class"),
    strict: readSwitch(options, "strict"),
    unsafe: readSwitch(options, "unsafe"),
    dry: Boolean(options.dry),
    print: Boolean(options.print),
    verify,
    keepPassing,
    castHelper: readText(options, "cast-helper"),
    exclude: [options.exclude].flat().flatMap((exclude) => readText({ exclude }, "exclude") ?? []),
    eslintConfig: !readSwitch(options, "no-eslint-config"),
    formatter: !readSwitch(options, "no-formatter"),
  };
}

function readRecipe(name: string | undefined, fixed: RecipeName | undefined) {
  if (name === undefined || name === fixed) return fixed;
  if (fixed) throw new UsageError(`${fixed}.cjs is one recipe. Use migrate.cjs with --recipe.`);
  const recipe = RECIPE_NAMES.find((known) => known === name);
  if (recipe) return recipe;
  throw new UsageError(`There is no recipe "${name}". The recipes: ${RECIPE_NAMES.join(", ")}.`);
}

function readSwitch(options: Options, name: string): boolean {
  const value = options[name] ?? false;
  if (typeof value === "boolean") return value;
  // In `--unsafe src`, jscodeshift takes the path for the value.
  throw new UsageError(`Write --${name}=true or --${name}=false, not ${JSON.stringify(value)}.`);
}

function readText(options: Options, name: string): string | undefined {
  const value = options[name];
  if (value === undefined || (typeof value === "string" && value !== "")) return value;
  throw new UsageError(`Give --${name} once and with its value, as in --${name}="...".`);
}
