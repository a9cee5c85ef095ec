// Code that may reach a variable by its name, though no scope or import connects the two.
import ts from "typescript";
import { GLOBAL_OBJECT_NAMES } from "../../ast/global-object.ts";
import { callOf, isAccess, isInvocation, isThis, thisOwnerOf } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import type { Project, UnreadFile } from "../../model/project.ts";
import { type Place, placeInText } from "../../model/reasons.ts";
import { GLOBAL_EVALUATORS } from "../../platform/module-loaders.ts";
import {
  type Binding,
  isBinding,
  isInType,
  isPlatformName,
  isReference,
  lookUp,
  referencesTo,
} from "./bindings.ts";
import { builtInName } from "./external-names.ts";
import { isModuleSyntax, linksIn } from "./modules.ts";
import { filesNaming, identifiersNamed, mentionsOf, occurrencesOf } from "./names.ts";
import { patternOf } from "./path-patterns.ts";
import { substitutedLoadsOf } from "./substitutions.ts";

export interface UnboundUse {
  readonly at: ts.Node | Place;
  /** Completes "It ...". */
  readonly how: string;
}

export const unboundUsesOf = memo((binding: Binding, project: Project): UnboundUse[] => {
  const { name } = binding;
  if (!name || !ts.isIdentifier(name)) return [];
  const file = binding.getSourceFile();
  const isTopLevel = lookUp(name.text, file, project) === binding;
  const rewired = isTopLevel ? substitutedLoadsOf(file, project) : [];
  return [
    ...evaluationsOf(name.text, file, project)
      .filter((call) => lookUp(name.text, call, project) === binding)
      .map((at) => ({ at, how: `may be used by ${quoted(at)}` })),
    ...(mayHaveWith(file) ? referencesTo(binding, project) : [])
      .filter((one) => one.flags & ts.NodeFlags.JavaScriptFile)
      .flatMap((one) => ts.findAncestor(one, ts.isWithStatement) ?? [])
      .map((at) => ({ at, how: "is named inside `with`, where the name may mean a property" })),
    ...rewired
      .filter(
        ({ node, opensScope }) =>
          opensScope && mentionIn(node.getSourceFile().text, name.text) >= 0,
      )
      .map(({ node }) => ({ at: node, how: `may be read or replaced through ${quoted(node)}` })),
    ...(isTopLevel && isClassicScript(file) ? globalUsesOf(name.text, binding, project) : []),
  ];
});

const mayHaveWith = memo((file: ts.SourceFile) => /\bwith\s*\(/.test(file.text));

/** Each direct `eval` in the file whose code may hold the name. */
export function evaluationsOf(name: string, file: ts.SourceFile, project: Project) {
  return identifiersNamed("eval", file)
    .flatMap((callee) => callOf(callee) ?? [])
    .filter((call) => call.arguments.slice(0, 1).some((code) => mayHold(code, name, project)));
}

function mayHold(code: ts.Expression, name: string, project: Project): boolean {
  return !ts.isStringLiteralLike(code) || mentionIn(patternOf(code, project), name) >= 0;
}

const isClassicScript = memo((file: ts.SourceFile): boolean => {
  if (/\.[cm][jt]s$/.test(file.fileName) || file.statements.some(isModuleSyntax)) return false;
  const usesLoader =
    linksIn(file).some(({ kind }) => kind === "require") ||
    identifiersNamed("exports", file).length > 0;
  // A script that serves as a module too asks whether there is a loader.
  return !usesLoader || /\btypeof (?:module|require|exports)\b/.test(file.text);
});

function globalUsesOf(name: string, binding: Binding, project: Project): UnboundUse[] {
  const how = "is a script's global, which other code on the page may use";
  const isProperty =
    ts.isFunctionDeclaration(binding) ||
    (!ts.isClassLike(binding) && !(ts.getCombinedNodeFlags(binding) & ts.NodeFlags.BlockScoped));
  const properties = (isProperty ? mentionsOf(name, project) : []).filter((one) => {
    const owner = isAccess(one) ? one.expression : one.parent.parent.initializer;
    if (owner && isThis(owner)) return !thisOwnerOf(owner);
    return !!owner && GLOBAL_OBJECT_NAMES.has(builtInName(owner, project) ?? "");
  });
  const evaluated = GLOBAL_EVALUATORS.flatMap((callee) =>
    occurrencesOf(callee, project)
      .map((one) => (isAccess(one.parent) && one.parent.expression !== one ? one.parent : one))
      .flatMap((one) =>
        isInvocation(one.parent) && one.parent.expression === one ? [one.parent] : [],
      )
      .filter(({ arguments: list }) =>
        list?.some((one) =>
          callee.startsWith("set")
            ? /^["'`]/.test(one.getText()) && mentionIn(one.getText(), name) >= 0
            : mayHold(one, name, project),
        ),
      ),
  );
  const scripts = filesNaming(name, project).map(({ fileName: path, text }) => ({ path, text }));
  const places = [
    ...project.unreadFiles
      .filter(({ path }) => !project.pages.some((one) => one.path === path))
      .flatMap((file) => placesOf(name, file, /[^]+/g)),
    ...project.pages.flatMap((file) =>
      placesOf(name, file, file.path.endsWith(".pug") ? /[^]+/g : PAGE_CODE),
    ),
    // element.innerHTML = `<a onclick="save()">`
    ...scripts.flatMap((file) => placesOf(name, file, /\bon[a-z]+=\\?(["']).*?\1/g)),
  ];
  const all = [...freeNames(name, project), ...properties, ...evaluated, ...places];
  return all.map((at) => ({ at, how }));
}

/** A script element, or an attribute that holds code: a handler, a link or a directive. */
const PAGE_CODE =
  /(?<=<script\b[^>]*>)[^]*?(?:<\/script|$)|(?:\son\w+|\s[@:][\w.:-]+|\s(?:x|v|ng|hx|data)-[\w.:-]+)\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+)|javascript:.*|{{[^]*?}}/gi;

/** Where an export may be used with no import, which a framework or a bundler then adds. */
export function autoImportsOf(name: string, project: Project): UnboundUse[] {
  const known = autoImportsByName(project);
  const uses = known.get(name) ?? findAutoImports(name, project);
  known.set(name, uses);
  return uses;
}

const autoImportsByName = memo((_project: Project) => new Map<string, UnboundUse[]>());

function findAutoImports(name: string, project: Project): UnboundUse[] {
  const word = name.replace(/\W/g, "\\$&");
  const declares = new RegExp(
    `\\b(?:const|let|var|function|class|import)\\s+(?:{[^}]*)?(?<![\\w$])${word}(?![\\w$])`,
  );
  const components = project.unreadFiles.filter(
    ({ path, text }) => /\.(?:vue|svelte|astro)$/.test(path) && !declares.test(text),
  );
  const uses = new RegExp(`(?<![\\w$./-])${word}(?![\\w$/:-])`, "g");
  return [
    ...freeNames(name, project),
    ...components.flatMap((file) => placesOf(name, file, uses)),
  ].map((at) => ({
    at,
    how: `may be imported automatically, since \`${name}\` is used with no import`,
  }));
}

/** The uses of the name that nothing declares, or only an ambient declaration of the project's. */
function freeNames(name: string, project: Project): ts.Identifier[] {
  return filesNaming(name, project)
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) => identifiersNamed(name, file))
    .filter((one) => {
      if (!isReference(one) || isInType(one) || !isPlatformName(one, project)) return false;
      if (ts.isJsxOpeningLikeElement(one.parent) || ts.isJsxClosingElement(one.parent))
        return /^\p{Lu}/u.test(name);
      const symbol = project.checker.resolveName(name, one, ts.SymbolFlags.Value, false);
      const declared = symbol?.declarations ?? [];
      return declared.every(
        (node) => isBinding(node) && !node.getSourceFile().fileName.includes("/node_modules/"),
      );
    });
}

/** The first mention of the name in the parts of the file that `code` matches. */
function placesOf(name: string, { path, text }: UnreadFile, code: RegExp): Place[] {
  if (!text.includes(name)) return [];
  for (const { 0: part, index } of text.matchAll(code)) {
    const offset = mentionIn(part, name);
    if (offset >= 0) return [placeInText({ file: path, line: 1 }, text, index + offset)];
  }
  return [];
}

function mentionIn(text: string, name: string): number {
  return text.search(new RegExp(`(?<![\\w$])${name.replace(/\W/g, "\\$&")}(?![\\w$])`));
}
