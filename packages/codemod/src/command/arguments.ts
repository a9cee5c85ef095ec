import { RECIPE_NAMES, type RecipeName } from "@uncast/core/model/recipes";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { nearest } from "../nearest.ts";
import { type Format, FORMATS } from "../report/report.ts";
import { type Surroundings, tell, widthOf } from "./terminal.ts";

export const VERSION = manifest.version;

interface Flags {
  readonly format: Format;
  readonly strict?: boolean;
  readonly recipe?: RecipeName;
  readonly class?: string;
  readonly unsafe?: boolean;
  readonly dryRun?: boolean;
  readonly verify?: string;
  readonly keepPassing?: boolean;
  readonly castHelper?: string;
  readonly exclude?: readonly string[];
  readonly eslintConfig: boolean;
  readonly formatter?: boolean;
}

export interface Request extends Flags {
  readonly command: "check" | "migrate";
  readonly paths: readonly string[];
}

const EXAMPLES = {
  check: `
  uncast-codemod check src                    List the sites under src
  uncast-codemod check --format markdown      Make an inventory for a ticket`,
  migrate: `
  uncast-codemod migrate --dry-run            Show the safe rewrites as a diff
  uncast-codemod migrate --verify "npm test"  Write them if the tests still pass
  uncast-codemod migrate --unsafe --class Box Accept one class's assumptions
  uncast-codemod migrate src/cart.ts:42       Rewrite one site, and its group`,
};

const EXIT_STATUS = `
Exit status: 0 done or clean, 1 check found sites or --verify failed,
2 it could not run.`;

/** Throws a `CommanderError` once it has printed help, the version, or what is wrong. */
export function readArguments(
  argv: readonly string[],
  surroundings: Surroundings,
): Request | undefined {
  const { stdout, stderr } = surroundings;
  let request: Request | undefined;
  const program = new Command("uncast-codemod")
    .description(
      "Finds code that makes an object pass for a class it is not, and rewrites it into truer types, factories, static helpers and adapters.",
    )
    .version(VERSION, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's options")
    .addHelpText("after", `\nExamples:${EXAMPLES.check}${EXAMPLES.migrate}\n${EXIT_STATUS}`)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void stdout.write(text),
      writeErr: (text) => void stderr.write(text),
      getOutHelpWidth: () => widthOf(stdout),
      getErrHelpWidth: () => widthOf(stderr),
      outputError: (text) => {
        const message = text.replace(/^error: /, "").trimEnd();
        const hint = /^unknown command .*'$/.test(message) ? ". Start with check or migrate." : "";
        tell(surroundings, "error", message + hint);
      },
    });

  const define = (command: Request["command"], description: string) =>
    program
      .command(command)
      .description(description)
      .argument("[paths...]", "select sites: files, folders or file:line (default: .)")
      .option("--strict", "add the sites of the strict rules")
      .addOption(choice("--format <name>", "the report's format", FORMATS).default("text"))
      .addOption(choice("--recipe <name>", "try only this recipe", RECIPE_NAMES))
      .option("--class <name>", "select only the sites of this class or Proxy")
      .option("--exclude <glob>", "leave out the sites in these files (repeatable)", collect)
      .option("--no-eslint-config", "do not read the project's ESLint config")
      .addHelpText("after", `\nExamples:${EXAMPLES[command]}\n${EXIT_STATUS}`)
      .action((paths: string[], flags: Flags) => {
        if (flags.keepPassing && flags.verify === undefined) {
          program.error('--keep-passing needs a command, as in --verify "npm test".');
        }
        request = { ...flags, command, paths };
      });

  define("check", "list the sites, and what can be done about each");
  define("migrate", "rewrite the sites that are safe to rewrite")
    .option("--unsafe", "also write rewrites that rest on an assumption")
    .option("--dry-run", "print the diff, and write nothing")
    .addOption(
      new Option(
        "--verify <command>",
        "run this before and after writing, and put every file back if it fails",
      )
        .argParser(notBlank)
        .conflicts("dryRun"),
    )
    .option("--keep-passing", "if --verify fails, find the rewrites at fault and keep the rest")
    .option(
      "--cast-helper <file>",
      "make every checked cast call one function in this file",
      notBlank,
    )
    .option("--no-formatter", "do not run the project's Prettier or Biome on changed files");

  program.parse(argv, { from: "user" });
  return request;
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, notBlank(value)];
}

function notBlank(value: string): string {
  if (value.trim() === "") throw new InvalidArgumentError("It is empty.");
  return value;
}

function choice(flags: string, description: string, names: readonly string[]): Option {
  return new Option(flags, description).choices(names).argParser((value) => {
    if (names.includes(value)) return value;
    const meant = nearest(value, names);
    throw new InvalidArgumentError(
      meant ? `Did you mean ${meant}?` : `Choose from ${names.join(", ")}.`,
    );
  });
}

/** The command line that migrates what `request` selects, with more flags. */
export function migrateCommand(request: Request, flags: readonly string[]): string {
  const words = [
    ...request.paths,
    ...(request.strict ? ["--strict"] : []),
    ...(request.recipe ? ["--recipe", request.recipe] : []),
    ...(request.class === undefined ? [] : ["--class", request.class]),
    ...(request.exclude ?? []).flatMap((glob) => ["--exclude", glob]),
    ...(request.eslintConfig ? [] : ["--no-eslint-config"]),
    ...(request.formatter === false ? ["--no-formatter"] : []),
    ...(request.castHelper === undefined ? [] : ["--cast-helper", request.castHelper]),
    ...new Set([...(request.unsafe ? ["--unsafe"] : []), ...flags]),
  ];
  return ["npx uncast-codemod migrate", ...words.map(quoted)].join(" ");
}

function quoted(word: string): string {
  if (/^[\p{L}\d_@./:=+-]+$/u.test(word)) return word;
  return process.platform === "win32" || /^[\w ]+$/.test(word)
    ? `"${word}"`
    : `'${word.replaceAll("'", `'\\''`)}'`;
}
