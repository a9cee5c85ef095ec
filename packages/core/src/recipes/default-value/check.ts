import ts from "typescript";
import {
  type Binding,
  type Fallback,
  isInType,
  type Proxied,
  referencesTo,
} from "../../analysis/index.ts";
import { listedStatementOf, variablesOf } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import { STRUCTURE_TRAPS } from "../../platform/proxies.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import { holdsCode } from "../proxy/trap-code.ts";
import { losesItsDefault } from "./difference.ts";
import type { ProxyWithDefault, UsedTable } from "./match.ts";
import { emptyValuesIn, testsTheValue } from "./stored.ts";
import type { Maker } from "./tables.ts";

export function checkDefaults({ proxied, fallback, maker, tables }: ProxyWithDefault): Reason[] {
  return reasonsOf(
    // has: () => true
    checkOtherTraps(proxied),
    // constructor() { return new Proxy(this, ...) }
    checkIsNoInstance(proxied),
    // withDefault({}, []), names.map(withDefault)
    maker && checkMakerCanBeInlined(maker, fallback, proxied),
    // A default that is itself a Proxy, or a long function.
    tables.flatMap(checkDefaultIsShort),
    // table[key] = null
    tables.flatMap(checkStoredValues),
    // JSON.stringify(table), table[key] ??= 1, table[key]()
    tables.flatMap((table) => checkUses(table.flow, losesItsDefault(table))),
  );
}

function checkOtherTraps({ site, label }: Proxied): Obstacle[] {
  return [...site.traps.keys()]
    .filter((name) => STRUCTURE_TRAPS.has(name))
    .map((name) => obstacle("opaque-trap", site.handler, `${label} also has a \`${name}\` trap.`));
}

function checkIsNoInstance({ site, target, label }: Proxied): Obstacle | undefined {
  if (target.kind !== "self") return undefined;
  return obstacle("opaque-trap", site.handler, `${label} is an instance with methods of its own.`);
}

function checkMakerCanBeInlined(
  { declaration, callbacks, escapes, calls }: Maker,
  fallback: Fallback,
  { project, label }: Proxied,
): Reason[] {
  const hidden = (at: ts.Node) =>
    obstacle(
      "opaque-trap",
      at,
      `The default of ${label} is a parameter, which its readers cannot see.`,
    );
  return reasonsOf(
    escapes.map((escape) => escapeObstacle(label, escape)),
    callbacks.map(hidden),
    declaration ? checkRemovable(declaration, project) : hidden(fallback.value),
    calls
      .filter(({ table }) => !table)
      .map(({ node }) =>
        obstacle(
          "opaque-trap",
          node,
          `The default that ${quoted(node)} gives cannot be repeated where it is read.`,
        ),
      ),
  );
}

/** `let counts: DefaultDict`, or `const withDefault = ..., other = ...`. */
function checkRemovable(declaration: Binding, project: Project): Obstacle | undefined {
  const statement = listedStatementOf(declaration);
  const inType = referencesTo(declaration, project).find(isInType);
  if (statement && variablesOf(statement).length <= 1 && !inType) return undefined;
  const name = declaration.name?.getText() ?? "default";
  return obstacle(
    "class-in-use",
    inType ?? declaration,
    `\`${name}\` would have to go, and other code needs its declaration.`,
  );
}

/** `??` replaces a stored `null` or `undefined` too, where this trap replaces only what is missing. */
function checkStoredValues(table: UsedTable): Obstacle[] {
  if (testsTheValue(table.fallback)) return [];
  return emptyValuesIn(table).map((node) =>
    obstacle(
      "mixed-values",
      node,
      `${quoted(node)} may put \`null\` or \`undefined\` into ${table.proxied.label}, which \`??\` would replace.`,
    ),
  );
}

function checkDefaultIsShort({ value, reads, proxied: { label } }: UsedTable): Obstacle[] {
  if (reads.size < 2 || !holdsCode(value)) return [];
  const message = `The default of ${label} holds a Proxy or a long function, which would be repeated at ${reads.size} reads.`;
  return [obstacle("opaque-trap", value, message)];
}
