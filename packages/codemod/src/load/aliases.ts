import { unique } from "@uncast/core/base/collections";
import ts from "typescript";
import { readTextIfAny } from "./manifest.ts";
import { absolute, folderOf, isCode } from "./paths.ts";

/** A specifier, or the start of one, that a tool's config maps to a path. */
export interface Alias {
  readonly name: string;
  /** Absolute. More than one where the config does not show what the path starts from. */
  readonly targets: readonly string[];
}

const TOOLS = "webpack|rspack|rollup|vite|esbuild|babel|craco|gulpfile|alias";
const CONFIG = new RegExp(
  `(?:[./]config|[./]conf|/config-overrides|/\\.?(?:${TOOLS})[^/]*|/\\.storybook/main)\\.[cm]?[jt]s$` +
    "|/(?:\\.babelrc(?:\\.json)?|(?:deno|package|babel\\.config|import[-_]?map)\\.jsonc?)$",
  "i",
);
const TABLE = /alias|^(?:imports|scopes|browser|fallback|extraNodeModules)$/i;

export const mayHoldAliases = (path: string): boolean => CONFIG.test(path);

/** Read from the text, since a config may need an install or have effects if it is run. */
export function aliasesIn(config: string, root: string): Alias[] {
  const text = readTextIfAny(config) ?? "";
  if (!/alias|"(?:imports|scopes|browser)"|fallback|extraNodeModules/i.test(text)) return [];
  const file = isCode(config)
    ? ts.createSourceFile(config, text, ts.ScriptTarget.Latest)
    : ts.parseJsonText(config, text);
  const bases = unique([folderOf(config), root]);
  const aliases: Alias[] = [];

  function add(key: string | undefined, value: ts.Node | undefined): void {
    // path.resolve(__dirname, "src", "shop.js"), __dirname + "/src/shop.js"
    const path = value ? literalsIn(value).join("/") : "";
    if (!key || path === "") return;
    const targets = bases.map((base) => absolute(base, `./${path}`));
    // webpack ends an exact name with `$`, and an import map a prefix with `/`.
    aliases.push({ name: key.replace(/(?<=.)[$/]$/, ""), targets });
  }

  function visit(node: ts.Node, isInTable: boolean): void {
    const name = nameOf(node);
    if (isInTable && ts.isObjectLiteralExpression(node)) {
      const fields = new Map(
        node.properties
          .filter(ts.isPropertyAssignment)
          .map((one) => [nameOf(one), one.initializer]),
      );
      const find = fields.get("find");
      if (find) add(literalsIn(find)[0], fields.get("replacement"));
      else for (const [key, value] of fields) add(key, value);
    }
    if (ts.isBinaryExpression(node) && TABLE.test(ownerOf(node.left) ?? "")) {
      add(nameOf(node.left), node.right);
    }
    const opensTable = TABLE.test(name ?? "");
    ts.forEachChild(node, (child) => {
      visit(child, isInTable || opensTable);
    });
  }

  visit(file, false);
  return aliases;
}

/** What a property, variable, assignment or call is named: `alias` in `config.alias = {}`. */
function nameOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) return node.text;
  if (ts.isBinaryExpression(node)) return nameOf(node.left);
  if (ts.isCallExpression(node)) return nameOf(node.expression);
  if (ts.isElementAccessExpression(node)) return nameOf(node.argumentExpression);
  const isNamed =
    ts.isPropertyAssignment(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isPropertyAccessExpression(node);
  return isNamed ? nameOf(node.name) : undefined;
}

/** `alias` in `config.alias.Models` */
function ownerOf(node: ts.Node): string | undefined {
  const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return isAccess ? nameOf(node.expression) : undefined;
}

function literalsIn(node: ts.Node): string[] {
  if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) return [node.text];
  const found: string[] = [];
  ts.forEachChild(node, (child) => void found.push(...literalsIn(child)));
  return found;
}
