// A long list of members is made from what says the least: the table that has their keys, or their names.
import { isObjectType } from "ts-api-utils";
import ts from "typescript";
import { literalBehind, type Proxied, writtenTypeOf } from "../../analysis/index.ts";
import { declaredName, parametersOf } from "../../ast/ts/bound-syntax.ts";
import { block, code, indented } from "../../edits/code.ts";
import { declaresBuiltIn } from "../../edits/compiler-support.ts";
import { memberSuffix } from "../../edits/forwarding.ts";
import { chooseName, globalName, isMemberName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Maker } from "./builder.ts";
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
  if (!read || !hasFromEntries(proxied)) return undefined;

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

/** Up to this many members, `start: jobsMethod("start")` for each is as short, and plainer. */
const MAX_SPELLED_OUT = 12;
const NAMES_WIDTH = 90;

/**
 * `const jobs: Jobs = jobsMethodsNamed(["start", "stop"])`, and that function, which is called `name`.
 * Its result has just the names that it is given, so the annotation holds the list complete.
 */
export function derivedFromNames(
  { proxied, listed, implemented }: MemberList,
  maker: Maker,
  name: string,
): { readonly helper: Code; readonly object: Code; readonly callsMaker: boolean } | undefined {
  const { whole, project } = proxied;
  const { typed, semi, string, parameter } = styleOf(whole);
  const claim = writtenTypeOf(proxied)?.node;
  const isChecked =
    typed &&
    claim &&
    ts.isTypeReferenceNode(claim) &&
    ts.isVariableDeclaration(whole.parent) &&
    implemented?.isSufficient &&
    implemented.type === project.checker.getTypeFromTypeNode(claim) &&
    listed.length === implemented.names.length &&
    listed.every((form) => isMemberName(form.name));
  if (!isChecked || listed.length <= MAX_SPELLED_OUT || !hasFromEntries(proxied)) return undefined;

  const type = claim.getText();
  const words = proxied.get.getText().split(/[^\w$]/);
  const key = chooseName(["Name", "Key"], (one) => ![...words, ...type.split(/\W/)].includes(one));
  const inlined = words.includes("names") || words.includes("entries") ? undefined : maker.whole;
  const { key: item, value } = inlined ?? { key: "name", value: `${maker.callee}(name)` };
  const docs = `/** Makes a method for each name. Leaving out one that \`${type}\` has is a compile error. */`;
  const pair = inlined
    ? code`[${indented(code`\n${item},\n${value},`)}\n]`
    : code`[${item}, ${value}]`;
  const body = block([
    code`const entries = names.map(${parameter(item)} => ${pair})${semi}`,
    `return Object.fromEntries(entries) as Pick<${type}, ${key}>${semi}`,
  ]);
  const lines: string[] = [];
  for (const item of listed.map((form) => `${string(form.name)},`)) {
    const last = lines.at(-1);
    if (last && last.length + item.length < NAMES_WIDTH) lines.splice(-1, 1, `${last} ${item}`);
    else lines.push(item);
  }
  return {
    callsMaker: !inlined,
    helper: code`${docs}\nfunction ${name}<${key} extends keyof ${type}>(names: ${key}[]) ${body}`,
    object: code`${name}([${indented(["\n", lines.join("\n")])}\n])`,
  };
}

function hasFromEntries({ site, project }: Proxied): boolean {
  return (
    declaresBuiltIn("Object.fromEntries", site.file, project) &&
    globalName("Object", site.node, project) === "Object"
  );
}
