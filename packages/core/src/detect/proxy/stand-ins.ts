// Objects that stand in for an instance with no `new Proxy` in sight: `reactive(x)`, `Object.create(x)`.
import type ts from "typescript";
import {
  aliasChainOf,
  argumentsOfCall,
  globalPathOf,
  type ParsedSource,
  resolveAlias,
} from "../../ast/estree/scopes.ts";
import {
  AST,
  lastNameOf,
  type Node,
  outermostWrapper,
  skipWrappers,
  staticKeyOf,
  textOf,
  type TSESTree,
} from "../../ast/estree/tree.ts";
import type { Types } from "../../ast/estree/types.ts";
import { firstOf, reachable } from "../../base/collections.ts";
import { anInstanceOf, codeSpan } from "../../model/wording.ts";
import { REACTIVE_LIBRARIES } from "../../platform/reactive-functions.ts";
import { ancestryOf, classOf } from "../cast/types/hierarchy.ts";
import { isPrototype } from "../classes.ts";
import type { Check, Finding, MessageData } from "../finding.ts";
import { type BrandedMember, brandedMembersOf } from "./branded-members.ts";
import { LocalOrigins } from "./origins/origins.ts";
import { isFilledUnseen } from "./origins/shapes.ts";
import { neededStateOf } from "./private-state.ts";

const messages = {
  reactive: `{{callee}} puts a Proxy around {{instance}}. That becomes \`this\` in {{member}}, {{harm}}. Exempt the object with {{exempting}}, or keep it in a {{shallow}}.`,
  reactiveDeclared: `{{owner}} declares \`#private\` members, and any use of one through a Proxy throws a \`TypeError\`. {{callee}} puts one around {{instance}}, unless that is frozen or exempt. Exempt the object with {{exempting}}, or keep it in a {{shallow}}.`,
  inherited: `This object only inherits from {{object}}, and would be \`this\` in {{member}}, {{harm}}. Construct another instance, or write an adapter.`,
};

export interface StandInFinding extends Finding<keyof typeof messages> {
  readonly call: TSESTree.CallExpression;
}

const NAMES = REACTIVE_LIBRARIES.flatMap(({ functions }) => [...functions.keys()]);

export const privateStateStandIn: Check<StandInFinding> = {
  rule: "no-proxied-private-state",
  messages,
  prefilter: new RegExp(
    `Object\\.create\\((?!null\\b)|\\b(?:${NAMES.join("|")})(?:[(<]| as \\w+\\s*[,}])`,
  ),
  typed: true,
  on: [AST.CallExpression],
  judge(call, source) {
    const { types } = source;
    if (call.type !== AST.CallExpression || !types) return [];
    const words = inheritedAt(call, source, types) ?? reactiveAt(call, source, types);
    return words ? [{ call, range: call.callee.range, ...words }] : [];
  },
};

type Words = Pick<StandInFinding, "messageId" | "data">;

function wordsOn(member: BrandedMember): MessageData {
  const harm =
    member.state === "#private"
      ? `where any use of the \`#private\` members of ${codeSpan(member.owner)} throws a \`TypeError\``
      : `which needs ${neededStateOf(member)} and so throws a \`TypeError\``;
  return { member: codeSpan(member.name), harm };
}

function inheritedAt(
  call: TSESTree.CallExpression,
  source: ParsedSource,
  types: Types,
): Words | undefined {
  if (staticKeyOf(call.callee) !== "create") return undefined;
  const [parent, descriptors] = argumentsOfCall(call, ["Object.create"], source) ?? [];
  // `Box.prototype` is typed as a `Box`, and is none.
  if (!parent || aliasChainOf(parent, source).some((alias) => isPrototype(alias, source)))
    return undefined;
  const holder = outermostWrapper(call).parent;
  if (holder?.type === AST.AssignmentExpression && isPrototype(holder.left, source))
    return undefined;
  const origins = new LocalOrigins(source);
  const isLiteral = origins
    .endsOf(origins.trailOf(parent))
    .some(({ type }) => type === AST.ObjectExpression);
  if (isLiteral || (descriptors && !origins.shapeOf(descriptors).isComplete)) return undefined;
  const name = holder?.type === AST.VariableDeclarator ? holder.id : undefined;
  if (name && isFilledUnseen(name, source)) return undefined;
  const replacing = [descriptors, name].filter((part) => part !== undefined);
  const member = typesAt([skipWrappers(parent)], types)
    .flatMap((type) => brandedMembersOf(type, types))
    .find((branded) => origins.memberOf(replacing, branded.name).length === 0);
  const object = codeSpan(textOf(parent, source));
  return member && { messageId: "inherited", data: { object, ...wordsOn(member) } };
}

function reactiveAt(
  call: TSESTree.CallExpression,
  source: ParsedSource,
  types: Types,
): Words | undefined {
  const found = reactiveCalleeOf(call, source, types);
  if (!found) return undefined;
  const { library, isDeep } = found;
  const [argument] = call.arguments;
  const isExempt = (value: Node) =>
    value.type === AST.CallExpression &&
    [library.exempting, "freeze"].includes(lastNameOf(value.callee) ?? "");
  const values = reachable(argument ? [resolveAlias(argument, source)] : [], (value) =>
    isDeep ? partsOf(value).map((part) => resolveAlias(part, source)) : [],
  );
  // What is stored later, as in `ref<Timer | null>(null)`, may be exempted where it is stored.
  const declared = source.text.includes(library.exempting)
    ? []
    : (call.typeArguments?.params ?? []);
  const leaves = [...values].filter(
    (value) => !isExempt(value) && !/^(?:Object|Array)Expression$/.test(value.type),
  );
  const held = reachable(typesAt([...leaves, ...declared], types), (type) => {
    const item = isDeep && types.checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
    return type.isUnion() ? type.types : item ? [item] : [];
  });
  for (const type of held) {
    const owner = classOf(type, types);
    if (
      !owner ||
      type
        .getProperties()
        .some(({ escapedName, name }) =>
          [String(escapedName), name].some((key) => library.exemptMember.test(key)),
        )
    )
      continue;
    const exemptsItself = ancestryOf(type, types).classes.some((declaration) =>
      [library.exempting, "Object.freeze"].some((callee) =>
        declaration.getText().includes(`${callee}(this)`),
      ),
    );
    // The library itself takes care of internal slots.
    const member = exemptsItself
      ? undefined
      : brandedMembersOf(type, types).find(({ state }) => state !== undefined);
    if (!member) continue;
    const data = {
      callee: codeSpan(textOf(call.callee, source)),
      instance: anInstanceOf(owner.name),
      exempting: codeSpan(library.exempting),
      shallow: codeSpan(library.shallow),
    };
    // A declaration file shows neither which members use them, nor whether an instance freezes itself.
    if (member.state === "#private")
      return { messageId: "reactiveDeclared", data: { ...data, owner: codeSpan(member.owner) } };
    return { messageId: "reactive", data: { ...data, ...wordsOn(member) } };
  }
  return undefined;
}

/** By its declaration, which also covers a re-export or an automatic import, or else by its import. */
function reactiveCalleeOf({ callee }: TSESTree.CallExpression, source: ParsedSource, types: Types) {
  const [, imported, exported] =
    /^import\((.+)\)\.(\w+)$/.exec(globalPathOf(callee, source) ?? "") ?? [];
  const name = exported ?? lastNameOf(callee) ?? "";
  return firstOf(REACTIVE_LIBRARIES, (library) => {
    const row = library.functions.get(name);
    if (!row) return undefined;
    const [declaration] = typesAt([callee], types)[0]?.getSymbol()?.declarations ?? [];
    const file = declaration?.getSourceFile().fileName ?? "";
    const isOwn = library.packages.some(
      (own) => own === imported || file.includes(`/node_modules/${own}/`),
    );
    return isOwn && !library.without.test(file) ? { library, ...row } : undefined;
  });
}

/** The values in a literal. */
function partsOf(value: Node): Node[] {
  if (value.type === AST.ArrayExpression) return value.elements.filter((item) => item !== null);
  if (value.type !== AST.ObjectExpression) return [];
  return value.properties.flatMap((part) => (part.type === AST.Property ? [part.value] : []));
}

function typesAt(nodes: readonly Node[], types: Types): ts.Type[] {
  return nodes
    .flatMap((node) => types.nodeOf(node) ?? [])
    .map((node) => types.checker.getTypeAtLocation(node));
}
