// A long list that would repeat a table's keys is made from the table, and so keeps up with it.
import { isObjectType } from "ts-api-utils";
import ts from "typescript";
import { literalBehind, writtenTypeOf } from "../../analysis/index.ts";
import { declaredName, parametersOf } from "../../ast/ts/bound-syntax.ts";
import { code, indented } from "../../edits/code.ts";
import { declaresBuiltIn } from "../../edits/compiler-support.ts";
import { memberSuffix } from "../../edits/forwarding.ts";
import { chooseName, globalName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import { typeOfProxy } from "./declared-members.ts";
import type { MemberList } from "./match.ts";
import { tableReadOf } from "./table-reads.ts";

/** Up to this many members, the list is as short as the code that would make it. */
const MAX_LISTED = 4;

/** `Object.fromEntries(Object.entries(tools).map(([id, entry]) => [id, entry.action]))` */
export function derivedFromTable({ proxied, parts, listed }: MemberList): Code | undefined {
  const { project, site, get } = proxied;
  const [part, other] = parts;
  const read =
    part && !other && listed.length > MAX_LISTED ? tableReadOf(part, proxied) : undefined;
  if (!read || !declaresBuiltIn("Object.fromEntries", site.file, project)) return undefined;

  if (globalName("Object", site.node, project) !== "Object") return undefined;

  const names = new Set(listed.map(({ name }) => name));
  const entries = literalBehind(read.table, project)?.properties ?? [];
  const isListed = (entry: ts.ObjectLiteralElementLike) =>
    ts.isPropertyAssignment(entry) &&
    !ts.isComputedPropertyName(entry.name) &&
    names.has(declaredName(entry.name) ?? "");
  if (entries.length !== names.size || !entries.every(isListed)) return undefined;

  // The compiler lets a record be cast to a mapped or a literal type, and not to an interface.
  const claim = writtenTypeOf(proxied);
  const type = typeOfProxy(proxied);
  const isPlain =
    isObjectType(type) && type.objectFlags & (ts.ObjectFlags.Mapped | ts.ObjectFlags.Anonymous);
  const isCastable = claim && !claim.isAnnotation && isPlain;
  if (styleOf(site.file).typed ? !isCastable : claim) return undefined;

  const key = parametersOf(get)[1]?.name.getText() ?? "key";
  const entry = chooseName(["entry", "value"], (name) => name !== key);
  const value = entry + read.names.map((name) => memberSuffix(name, site.node)).join("");
  const pairs = `Object.entries(${read.table.text}).map(([${key}, ${entry}]) => [${key}, ${value}])`;
  return code`Object.fromEntries(${indented(["\n", pairs])}\n)${claim ? ` as ${claim.node.getText()}` : ""}`;
}
