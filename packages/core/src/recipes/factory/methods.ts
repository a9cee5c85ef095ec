// The static methods that the recipe adds to a class.
import ts from "typescript";
import { checksNull, type ClassNode, nameOfClass } from "../../analysis/index.ts";
import { contains } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { isNullable } from "../../edits/casts.ts";
import { addMember, insertAfter } from "../../edits/change.ts";
import { block, code, ifThen } from "../../edits/code.ts";
import { acceptsNullishOperators } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { memberSuffix } from "../../edits/forwarding.ts";
import { chooseName, lowerFirst } from "../../edits/naming.ts";
import { startsLine } from "../../edits/spans.ts";
import { styleOf } from "../../edits/style.ts";
import { wantsDocTypes } from "../../edits/types.ts";
import type { Code, Edit } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { anInstanceOf } from "../../model/wording.ts";
import { bareCopy, copyByKeys, needsLoop } from "./copies.ts";
import { equivalentFactory } from "./equivalents.ts";
import {
  calledKindOf,
  type FactoryKind,
  fieldsPassedBy,
  isWrapping,
  passesFields,
  type WrappingKind,
} from "./kinds.ts";
import { modifiersFor, nameFor } from "./names.ts";
import { fieldNamesOn, revivedPartsOf } from "./parts.ts";

/** The name of a factory that takes `data`. Adds one unless the class has its equivalent. */
export function factoryOf(
  kind: FactoryKind,
  owner: ClassNode,
  data: ts.Type | undefined,
  editor: Editor,
): string {
  const { project } = editor;
  const known = equivalentFactory(kind, owner, data, project);
  if (known !== undefined) return known;
  const inner = calledKindOf(kind);
  const bare = inner ? factoryOf(inner, owner, undefined, editor) : "";
  const name = nameFor(kind, owner, bare, project);
  // A recursive type asks for its own factory while that is being written.
  if (isAdded(kind, owner, editor)) return name;
  addedBy(editor).push({ owner, kind });
  const revival = kind === "revived" ? revivingBody(owner, editor) : undefined;
  editor.add(addMethod(owner, method(kind, name, owner, bare, revival, project)));
  return name;
}

/** Fields that follow the constructor stay next to it. */
function addMethod(owner: ClassNode, member: Code): Edit {
  const { members } = owner;
  const after = members.slice(members.findLastIndex(ts.isConstructorDeclaration) + 1);
  const last = after.findLast((_, index) =>
    after.slice(0, index + 1).every(ts.isPropertyDeclaration),
  );
  return last && startsLine(owner.getSourceFile().text, last.getStart())
    ? insertAfter(last, member, "\n\n")
    : addMember(owner, member);
}

/** The factories that the rewrite has added so far. */
export const addedBy = memo((_editor: Editor): { owner: ClassNode; kind: FactoryKind }[] => []);

export function isAdded(kind: FactoryKind, owner: ClassNode, editor: Editor): boolean {
  return addedBy(editor).some((one) => one.owner === owner && one.kind === kind);
}

/** Each part is tested first, since the data may lack it, and must then gain no key. */
function revivingBody(owner: ClassNode, editor: Editor): (result: string) => Code[] {
  const { project } = editor;
  const { typed, semi } = styleOf(owner);
  const parts = revivedPartsOf(owner, project);
  const instance = chooseName(
    [lowerFirst(nameOfClass(owner)), "instance"],
    (name) => !["data", "item", nameOfClass(owner)].includes(name),
  );
  const isClosed = ({ valueDeclaration: member }: ts.Symbol) => {
    const flags = member ? ts.getCombinedModifierFlags(member) : 0;
    return (
      flags & ts.ModifierFlags.Readonly ||
      (member && flags & ts.ModifierFlags.Private && !contains(owner, member))
    );
  };
  const isTyped = typed && !parts.some(({ fields }) => fields.some(isClosed));
  const statements = parts.map(({ path, holds, fields }) => {
    const suffixes = fieldNamesOn(path).map((name) => memberSuffix(name, owner));
    const place = instance + suffixes.join("");
    const isChained = acceptsNullishOperators(owner.getSourceFile(), project);
    const holders = isChained
      ? []
      : suffixes.slice(1).map((_, index) => instance + suffixes.slice(0, index + 1).join(""));
    const tested = isChained
      ? instance +
        suffixes.map((one, index) => (index > 0 ? one.replace(/^\.?/, "?.") : one)).join("")
      : place;
    const when = (test: string, value: string) =>
      ifThen([...holders, test].join(" && "), `${place} = ${value}`, owner);
    const make = typeof holds === "string" ? "new Date" : partFactoryOf(holds, owner, editor);
    if (path.length === suffixes.length) return when(tested, `${make}(${place})`);
    const annotation =
      typed && !isTyped ? `: ${typeof holds === "string" ? "string" : "object"}` : "";
    const mayLack = typeof holds === "string" || (isTyped && hasNullableItems(fields, project));
    const item = mayLack ? `item && ${make}(item)` : `${make}(item)`;
    const items = `${place}.map((item${annotation}) => ${item})`;
    return when(`Array.isArray(${tested})`, items);
  });
  const copy = bareCopy(`${nameOfClass(owner)}.prototype`, "data");
  return (result) => [
    ...(wantsDocTypes(owner, project) ? [`/** @type {${result}} */`] : []),
    code`const ${instance}${isTyped ? `: ${result}` : ""} = ${copy}${semi}`,
    ...statements,
    `return ${instance}${semi}`,
  ];
}

function hasNullableItems(fields: readonly ts.Symbol[], { checker }: Project): boolean {
  return fields.slice(-1).some((list) => {
    const item = checker.getNonNullableType(checker.getTypeOfSymbol(list)).getNumberIndexType();
    return !!item && isNullable(item);
  });
}

/** For a part of the data, which may be anything. */
export function lenientKindOf(held: ClassNode, project: Project): "revived" | "parsed" {
  return revivedPartsOf(held, project).length > 0 ? "revived" : "parsed";
}

function partFactoryOf(held: ClassNode, owner: ClassNode, editor: Editor): string {
  const kind = lenientKindOf(held, editor.project);
  // A factory runs when it is called, as a method does, and not where its class is declared.
  const at = owner.members.find(ts.isMethodDeclaration)?.body ?? owner;
  const isSibling = held.name && held.parent === owner.parent;
  return `${isSibling ? nameOfClass(held) : editor.refer(held, at)}.${factoryOf(kind, held, undefined, editor)}`;
}

function method(
  kind: FactoryKind,
  name: string,
  owner: ClassNode,
  bare: string,
  revival: ((result: string) => Code[]) | undefined,
  project: Project,
) {
  const { typed, semi } = styleOf(owner);
  const self = owner.name?.text ?? nameOfClass(owner);
  const generics = owner.typeParameters ?? [];
  const angled = (list: readonly string[]) => (list.length > 0 ? `<${list.join(", ")}>` : "");
  const typeArguments = angled(generics.map((one) => one.name.text));
  const signature = signatureOf(kind, self, typeArguments, bare, styleOf(owner));
  const { parameters, value, exception, setup, result = self + typeArguments } = signature;
  const unchanged = typed && signature.isCast ? `data as ${result}` : "data";
  const docs = docsOf(signature, self, result, owner, project);
  const file = owner.getSourceFile();
  const isOld = ["bare", "checked", "parsed", "guarded"].includes(kind) && needsLoop(file, project);
  const body = block([
    ...(kind === "parsed" || kind === "revived" ? exitsOfNonObjects(owner, project) : []),
    ...(exception ? [ifThen(exception, `return ${unchanged}`, owner)] : []),
    ...(setup ? [`${setup}${semi}`] : []),
    ...(revival?.(result) ??
      (isOld ? copyByKeys(`${self}.prototype`, file, project) : [code`return ${value}${semi}`])),
  ]);
  if (typed) {
    const declared = angled([
      ...generics.map((one) => one.getText().replace(/^(?:(?:in|out) )+/, "")),
      ...(kind.endsWith("-optional") ? [`${ABSENT} extends null | undefined`] : []),
    ]);
    const list = parameters.map(([parameter, type]) => `${parameter}: ${type}`).join(", ");
    return code`${docs}\n${modifiersFor(owner)} ${name}${declared}(${list}): ${result} ${body}`;
  }
  return code`${docs}\nstatic ${name}(${parameters.map(([one]) => one).join(", ")}) ${body}`;
}

/** The compiler sees no `object` take these exits, so they need no cast. Only a strict one sees that of `!data`. */
function exitsOfNonObjects(owner: ClassNode, project: Project): Code[] {
  const { typed, string } = styleOf(owner);
  const isPrimitive = `typeof data !== ${string("object")}`;
  return !typed || checksNull(owner.getSourceFile(), project)
    ? [ifThen(`!data || ${isPrimitive}`, "return data", owner)]
    : [ifThen("data === null", "return null", owner), ifThen(isPrimitive, "return data", owner)];
}

/** The comment of a `bare` factory that is no method. */
export function bareDocsOf(self: string, owner: ts.Node, project: Project): string {
  return docsOf(signatureOf("bare", self, "", "", styleOf(owner)), self, self, owner, project);
}

function docsOf(
  { summary, parameters }: Parts,
  self: string,
  result: string,
  owner: ts.Node,
  project: Project,
): string {
  const sentence = `Makes ${anInstanceOf(self).replaceAll("`", "")} ${summary}.`;
  const tags = [
    ...parameters.map(([one, type]) =>
      one === "...sources"
        ? "@param {...object} sources"
        : `@param {${type}} ${one.replace("...", "")}`,
    ),
    `@returns {${result}}`,
  ];
  const hasTypes =
    !styleOf(owner).typed &&
    (wantsDocTypes(owner, project) || /@(?:param|returns?|type) \{/.test(owner.getText()));
  return hasTypes ? `/**\n * ${[sentence, ...tags].join("\n * ")}\n */` : `/** ${sentence} */`;
}

interface Parts {
  readonly summary: string;
  readonly parameters: readonly (readonly [name: string, type: string])[];
  readonly value: Code;
  /** Where this holds, the data is returned as it is. */
  readonly exception?: string;
  /** The compiler can tell that the data is then no instance. */
  readonly isCast?: boolean;
  /** The type of the result, if it is not the class. */
  readonly result?: string;
  /** A statement that `value` needs. */
  readonly setup?: string;
}

type Style = ReturnType<typeof styleOf>;

const ABSENT = "Absent";

function wrapperOf(kind: WrappingKind, instance: string, callee: string, style: Style): Parts {
  const suffix = kind.includes("-list") ? "[]" : "";
  if (kind.endsWith("-optional"))
    return {
      summary: `of ${suffix && "each item of "}parsed data, if there is any`,
      parameters: [["data", `object${suffix} | ${ABSENT}`]],
      result: `${instance}${suffix} | ${ABSENT}`,
      value: `data ? ${callee}(data) : data`,
    };
  return {
    summary: "of each item of parsed data, if that is an array",
    parameters: [["data", style.typed ? "object[]" : "*"]],
    result: `${instance}[]`,
    value: `Array.isArray(data) ? data.map(${style.parameter("item")} => ${callee}(item)) : data`,
  };
}

function signatureOf(
  kind: FactoryKind,
  self: string,
  typeArguments: string,
  bare: string,
  style: Style,
): Parts {
  const { typed, string } = style;
  const anything = ["data", typed ? "unknown" : "*"] as const;
  const data = ["data", "object"] as const;
  const sources = ["...sources", "object[]"] as const;
  const made = `new ${self}${typeArguments}`;
  const parsed = typed ? data : anything;
  if (isWrapping(kind))
    return wrapperOf(kind, self + typeArguments, `${self}.${bare}${typeArguments}`, style);
  const inheriting = "of plain data, which inherits what it lacks from a new instance";
  const args = ["...args", `ConstructorParameters<typeof ${self}${typeArguments}>`] as const;
  if (passesFields(kind)) {
    const fields = fieldsPassedBy(kind);
    return {
      summary: inheriting,
      parameters: [["data", typed ? `Pick<${self}, ${fields.map(string).join(" | ")}>` : "*"]],
      value: bareCopy(`${made}(${fields.map((name) => `data.${name}`).join(", ")})`, "data"),
    };
  }
  switch (kind) {
    case "bare":
    case "checked":
      return {
        summary: "of plain data, without running the constructor",
        parameters: [kind === "bare" ? data : ["data", `Partial<${self}${typeArguments}>`]],
        value: bareCopy(`${self}.prototype`, "data"),
      };
    case "mixed":
      return {
        summary: "of plain data, unless it is one already",
        parameters: [data],
        exception: `data instanceof ${self}`,
        value: bareCopy(`${self}.prototype`, "data"),
      };
    case "layered":
      return {
        summary: inheriting,
        parameters: [data],
        value: bareCopy(`${made}()`, "data"),
      };
    case "layered-with":
      return {
        summary: inheriting,
        parameters: [data, args],
        value: bareCopy(`${made}(...args)`, "data"),
      };
    case "nullable": {
      const value = `data && ${self}.${bare}${typeArguments}(data)`;
      return {
        summary: "of plain data, if there is any",
        parameters: [["data", "object | null"]],
        result: `${self}${typeArguments} | null`,
        value,
      };
    }
    case "parsed":
    case "revived":
      return {
        summary: `of parsed data, ${kind === "parsed" ? "without running the constructor" : "and revives what it holds"}`,
        parameters: [parsed],
        value: bareCopy(`${self}.prototype`, "data"),
      };
    case "guarded":
      return {
        summary: "of parsed data, unless that is an array or a primitive",
        parameters: [anything],
        exception: `!data || typeof data !== ${string("object")} || Array.isArray(data)`,
        isCast: true,
        value: bareCopy(`${self}.prototype`, "data"),
      };
    case "same-kind": {
      const blank = `Array.isArray(data) ? Reflect.construct(Array, [], ${self}) : Object.create(${self}.prototype)`;
      return {
        summary:
          "of parsed data. An array stays an array, and a string, number or boolean as it is",
        parameters: [anything],
        exception: `data !== undefined && typeof data !== ${string("object")}`,
        isCast: true,
        setup: `const blank = ${blank}`,
        value: "Object.defineProperties(blank, Object.getOwnPropertyDescriptors(data))",
      };
    }
    case "constructed": {
      const value = `Object.assign(${made}(), data)`;
      return { summary: "and assigns the data's fields to it", parameters: [data], value };
    }
    case "merged": {
      const value = `Object.assign(${made}(), ...sources)`;
      return { summary: "and assigns each source's fields to it", parameters: [sources], value };
    }
    case "configured":
      return {
        summary: "from `args`, and assigns the data's fields to it",
        parameters: [data, args],
        value: `Object.assign(${made}(...args), data)`,
      };
    case "assigned":
      return {
        summary: "by assigning fields, without running the constructor",
        parameters: [sources],
        value: `Object.assign(Object.create(${self}.prototype), ...sources)`,
      };
  }
}
