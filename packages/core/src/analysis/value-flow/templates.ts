// What the templates of components may read. They are searched for names, and never parsed: a name
// that is found may be used in any way, such as being handed to a pipe or to a child component.
import ts from "typescript";
import { isDecorated } from "../../ast/ts/bound-syntax.ts";
import { descendants } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { isReadBy, type Path } from "../../model/path.ts";
import type { Project, UnreadFile } from "../../model/project.ts";
import { type Place, placeInText, placeOf } from "../../model/reasons.ts";
import { TEMPLATE_METADATA } from "../../platform/module-loaders.ts";
import { bindingOf, isImportBinding } from "../program/bindings.ts";
import { type ClassNode, isPrivate } from "../program/classes.ts";
import { importOf } from "../program/exports.ts";
import { folderOf } from "../program/modules.ts";
import { membersNamed } from "../program/names.ts";
import { patternOf } from "../program/path-patterns.ts";
import { findMember, lineageOf } from "./hierarchy.ts";

interface Template {
  readonly component: ClassNode;
  /** Only its expressions, each on the line that it has in its file. */
  readonly code: string;
  readonly start: Place;
}

/** Where a template may reach what the instances of `owner` hold at `path`. */
export function templateUseOf(owner: ClassNode, path: Path, project: Project): Place | undefined {
  const [step, ...rest] = path;
  if (step?.kind !== "field" || step.name?.startsWith("#")) return undefined;
  const isPrivateMember = findMember(owner, step.name ?? "", project).some(isPrivate);
  for (const { component, code, start } of templatesOf(project)) {
    const isOwn = lineageOf(component, project).includes(owner);
    // A service or a child component gets into a template by injection, which no flow shows.
    if (!isOwn && (!isDecorated(owner) || isPrivateMember || step.name === undefined)) continue;
    const name = step.name?.replace(/\W/g, "\\$&") ?? "[\\w$]+";
    const before = isOwn ? "(?<![\\w$])" : "(?<=\\.|\\[[\"'])";
    for (const match of code.matchAll(new RegExp(`${before}${name}(?![\\w$])`, "g"))) {
      if (leadsElsewhere(code.slice(match.index + match[0].length), rest)) continue;
      return placeInText(start, code, match.index);
    }
  }
  return undefined;
}

/** `state.title`, where the value is at `state.counts`. */
function leadsElsewhere(code: string, [step, ...rest]: Path): boolean {
  const [access, name] = /^[?!]?\.([\w$]+)(?![\w$(])/.exec(code) ?? [];
  if (!step || !access) return false;
  return !isReadBy(step, name) || leadsElsewhere(code.slice(access.length), rest);
}

const templatesOf = memo((project: Project): Template[] =>
  [...TEMPLATE_METADATA.inline, TEMPLATE_METADATA.file].flatMap((key) =>
    membersNamed(key, project).flatMap((property) => {
      const component = ts.findAncestor(property, ts.isDecorator)?.parent;
      const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
      if (!component || !ts.isClassLike(component) || !value || !ts.isExpression(value)) return [];
      return textsOf(key, value, project).map((text) => ({ component, ...text }));
    }),
  ),
);

function textsOf(key: string, value: ts.Expression, project: Project) {
  if (ts.isObjectLiteralExpression(value))
    return [{ code: value.getText(), start: placeOf(value) }];
  const text = patternOf(value, project);
  if (key !== TEMPLATE_METADATA.file) {
    if (ts.isStringLiteralLike(value))
      return [{ code: expressionsIn(text), start: placeOf(value) }];
    // It is put together from constants, which may be another file's.
    const imported = descendants(value.parent, ts.isIdentifier).flatMap((name) => {
      const binding = bindingOf(name, project);
      return binding && isImportBinding(binding) ? (importOf(binding, project).file ?? []) : [];
    });
    const pages = text === "*" && imported.length === 0 ? pagesBeside(value, project) : [];
    return [
      ...[value.getSourceFile(), ...imported].map(({ fileName, text: all }) => ({
        code: expressionsIn(all),
        start: { file: fileName, line: 1 },
      })),
      ...pages.map(readPage),
    ];
  }
  const name = `/${text.replace(/^(?:\.\.?\/)+/, "")}`;
  const named = project.pages.filter(({ path }) => path.endsWith(name));
  const exact = named.filter(
    ({ path }) => path === folderOf(value.getSourceFile().fileName) + name,
  );
  return (exact[0] ? exact : named[0] ? named : pagesBeside(value, project)).map(readPage);
}

function pagesBeside(node: ts.Node, { pages }: Project): UnreadFile[] {
  return pages.filter(({ path }) => folderOf(path) === folderOf(node.getSourceFile().fileName));
}

function readPage({ path, text }: UnreadFile) {
  const isHtml = /\.html?$/.test(path);
  return { code: isHtml ? expressionsIn(text) : text, start: { file: path, line: 1 } };
}

const EXPRESSION = new RegExp(
  [
    // {{ total }}
    /{{[^]*?}}/,
    // [value]="total", (click)="add()", *ngIf="total", bind-value="total"
    /(?:[\])]|(?:\*|\b(?:bind|on|bindon)-)[\w.-]+)\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]+)/,
    // @if (total) {, @let sum = total;
    /@let\s[^;]*|@\w[\w ]*\([^]*?\)\s*{/,
    // {total, plural, ...}
    /{[^{},]+,\s*(?:plural|select)/,
  ]
    .map(({ source }) => `(?:${source})`)
    .join("|"),
  "g",
);

/** Drops the markup and the prose, and keeps the line breaks. */
function expressionsIn(template: string): string {
  let code = "";
  let end = 0;
  for (const { 0: expression, index } of template.matchAll(EXPRESSION)) {
    code += `${template.slice(end, index).replace(/[^\n]+/g, "")} ${expression}`;
    end = index + expression.length;
  }
  return code;
}
