// Follows an exported value into the files that import it.
import ts from "typescript";
import { quoted } from "../../../ast/ts/tree.ts";
import { AWAITED, field, isReadBy, type Path } from "../../../model/path.ts";
import { computedImportersOf } from "../../program/computed-imports.ts";
import { exportsObjectsIn } from "../../program/exports.ts";
import {
  importersOf,
  isCommonJs,
  type Link,
  stemOf,
  unreadImportersOf,
  unresolvedImportersOf,
} from "../../program/modules.ts";
import { mockOf, substitutedLoadsOf } from "../../program/substitutions.ts";
import { autoImportsOf } from "../../program/unbound-names.ts";
import type { Walker } from "../walker.ts";

/** `exported` is the export by which the value leaves its file. */
export function followImporters(walker: Walker, exported: ts.Node, path: Path): void {
  const { project } = walker;
  const file = exported.getSourceFile();
  const [step, ...rest] = path;
  const name = step?.kind === "field" && step.name !== "default" ? step.name : undefined;
  const mayTake = (text: string) =>
    name === undefined ||
    text.includes(name) ||
    (isCommonJs(file) && /\bimport\s+[\w$]+\s*(?:,|from\b)/.test(text)) ||
    /\*\s*(?:as|from)\b|require|import\s*\(/.test(text);

  const owner = project.packageOf(file);
  if (owner.publishes(file) && !(step?.kind === "field" && step.isGuess)) {
    const how = `can be reached through what \`${owner.name ?? "the package"}\` exports`;
    walker.escape(exported, "published", how, []);
  }
  for (const { path: unread, text } of unreadImportersOf(file, project)) {
    if (!mayTake(text)) continue;
    const line = text.slice(0, Math.max(text.indexOf(name ?? "import"), 0)).split("\n").length;
    const how = `may be imported by ${unread.slice(unread.lastIndexOf("/") + 1)}, which cannot be analysed`;
    walker.uses.push({
      kind: "escape",
      node: exported,
      to: "unread",
      how,
      place: { file: unread, line },
    });
  }
  for (const { node, specifier } of unresolvedImportersOf(file, project)) {
    const how = `may be imported as ${specifier.getText()}, which resolves to no one file`;
    if (mayTake(node.getText())) walker.escape(node, "unread", how, []);
  }
  for (const use of autoImportsOf(name ?? camelCaseOf(file), project))
    walker.escapeUnread(exported, use, rest);
  followComputedImporters(walker, file, path);

  const mock = mockOf(file, project);
  if (mock) walker.escape(mock.node, "mock", "comes from a module that a test replaces", []);
  for (const { node } of substitutedLoadsOf(file, project))
    walker.follow(node, ts.isAwaitExpression(node.parent) ? [AWAITED, ...path] : path);
  for (const link of importersOf(file, project)) followLink(walker, link, file, path);
  if (isCommonJs(file))
    for (const node of exportsObjectsIn(file, project)) walker.follow(node, path);
}

/** The name under which a default export is imported automatically: `useDb` for `use-db.ts`. */
function camelCaseOf({ fileName }: ts.SourceFile): string {
  return stemOf(fileName).replace(/[-_.](\w)/g, (_, letter: string) => letter.toUpperCase());
}

function followComputedImporters(walker: Walker, file: ts.SourceFile, path: Path): void {
  const { project } = walker;
  const [step, ...rest] = path;
  // A path of which nothing is known is likely to mean a file that nothing else imports. In any
  // other, an export is followed only to the uses of its name.
  const isGuess = step?.kind === "field" && importersOf(file, project).length > 0;
  for (const { node, path: outer, files } of computedImportersOf(file, project)) {
    const held = !files && isGuess ? [{ ...step, isGuess }, ...rest] : path;
    if (!outer) walker.escape(node, "unread", `may be loaded by ${quoted(node)}`, held);
    else {
      walker.follow(node, [...outer, ...held]);
      if (outer.length > 0 && isCommonJs(file))
        walker.follow(node, [...outer, field("default"), ...held]);
    }
  }
}

function followLink(walker: Walker, link: Link, file: ts.SourceFile, path: Path): void {
  const [step, ...rest] = path;
  const taken = (name: string): Path[] => [
    ...(step && isReadBy(step, name) ? [rest] : []),
    ...(name === "default" && isCommonJs(file) ? [path] : []),
  ];
  const whole = [path, ...(isCommonJs(file) ? [[field("default"), ...path]] : [])];
  switch (link.kind) {
    case "mock":
      break;
    case "require":
      walker.follow(link.node, path);
      break;
    case "dynamic":
      for (const held of whole) walker.follow(link.node, [AWAITED, ...held]);
      break;
    case "import-equals":
      walker.followBinding(link.node, path);
      break;
    case "import": {
      const clause = link.node.importClause;
      const bindings = clause?.namedBindings;
      if (clause?.name) for (const held of taken("default")) walker.followBinding(clause, held);
      if (!bindings) break;
      if (ts.isNamespaceImport(bindings))
        for (const held of whole) walker.followBinding(bindings, held);
      else {
        for (const element of bindings.elements) {
          for (const held of taken((element.propertyName ?? element.name).text))
            walker.followBinding(element, held);
        }
      }
      break;
    }
    case "re-export": {
      const { exportClause: clause, isTypeOnly } = link.node;
      if (isTypeOnly) break;
      if (!clause) {
        if (step?.kind !== "field" || step.name !== "default") walker.followModule(link.node, path);
      } else if (ts.isNamespaceExport(clause))
        walker.followModule(link.node, [field(clause.name.text), ...path]);
      else {
        for (const element of clause.elements.filter((one) => !one.isTypeOnly)) {
          for (const held of taken((element.propertyName ?? element.name).text))
            walker.followModule(link.node, [field(element.name.text), ...held]);
        }
      }
    }
  }
}
