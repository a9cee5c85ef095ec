// Which files a computed path may name. A pattern is a path with `*` for each unknown part.
import ts from "typescript";
import { accessedName, isAccess, unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { isConstant, namedBinding } from "./bindings.ts";
import { externalName } from "./external-names.ts";
import { folderOf, isAlias } from "./modules.ts";

/** Ends a cycle of constants that refer to each other. */
const MAX_DEPTH = 8;

/** `/app/locales/*` for `path.join(__dirname, "locales", name)`. */
export function patternOf(node: ts.Expression, project: Project, depth = 0): string {
  const bare = unwrap(node);
  const inner = (one: ts.Expression) => patternOf(one, project, depth + 1);
  if (depth > MAX_DEPTH) return "*";
  if (ts.isStringLiteralLike(bare)) return bare.text;
  if (ts.isTemplateExpression(bare))
    return bare.templateSpans.reduce(
      (text, { expression, literal }) => text + inner(expression) + literal.text,
      bare.head.text,
    );
  if (ts.isBinaryExpression(bare) && bare.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return inner(bare.left) + inner(bare.right);
  if (/^(?:__dirname|import\.meta\.dirname)$/.test(bare.getText()))
    return folderOf(bare.getSourceFile().fileName);

  if (ts.isCallExpression(bare)) {
    const callee = externalName(bare.expression, project) ?? "";
    const parts = bare.arguments.map(inner);
    if (callee === "path:join") return parts.join("/");
    if (callee === "path:resolve") return parts.join("/").replace(/^(?![/*]|\w:)/, "*/");
    return /^(?:require\.resolve|url:pathToFileURL)$/.test(callee) ? (parts[0] ?? "*") : "*";
  }
  if (isAccess(bare) && accessedName(bare) === "href") return inner(bare.expression);

  const binding = namedBinding(bare, project);
  const isFixed = binding && ts.isVariableDeclaration(binding) && isConstant(binding, project);
  return isFixed && binding.initializer ? inner(binding.initializer) : "*";
}

/**
 * The project's files that the pattern, written in `from`, may mean. `undefined` where it may mean
 * any: nothing of it is known, or it points at files that only a build makes.
 */
export function filesMatching(
  pattern: string,
  from: ts.SourceFile,
  project: Project,
): ts.SourceFile[] | undefined {
  if (/\.(?:json|node|s?css|svg|png|md)$/.test(pattern)) return [];
  const isAliased = isAlias(pattern) && pattern.split("/")[1] !== from.fileName.split("/")[1];
  // `eslint-plugin-${name}` is a package.
  if (!isAliased && /^(?!\w:)[\w@]/.test(pattern)) return [];

  const start = pattern.startsWith(".") ? `${folderOf(from.fileName)}/` : "";
  const parts: string[] = [];
  for (const part of (isAliased ? pattern.replace(/^[^/]*/, "*") : start + pattern).split("/")) {
    if (part === ".." && parts.at(-1)?.includes("*")) parts.splice(0, parts.length, "*");
    else if (part === "..") parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  const path = withoutExtension(parts.join("/"));
  if (/^[*/]*$/.test(path)) return undefined;

  // An unknown part may be empty, and then its slash goes with it.
  const fixed = path.split(/\*[*/]*/).map((text) => text.replace(/[^\w/]/g, "\\$&"));
  const matcher = new RegExp(`^${fixed.join(".*")}(?:/index)?$`);
  const files = project.files.filter(({ fileName }) => matcher.test(withoutExtension(fileName)));
  return files.length > 0 || !/^\*|\/(?:dist|build|out|lib)\//.test(path) ? files : undefined;
}

function withoutExtension(path: string): string {
  return path.replace(/\.(?:[cm]?[jt]sx?|\*)$/, "");
}
