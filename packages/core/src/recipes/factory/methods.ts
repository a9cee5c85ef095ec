// The static methods that the recipe adds to a class.
import ts from "typescript";
import { type ClassNode, nameOfClass } from "../../analysis/index.ts";
import { contains } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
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
import { CALLED_KINDS, equivalentFactory } from "./equivalents.ts";
import { modifiersFor, nameFor } from "./names.ts";
import { fieldNamesOn, revivedPartsOf } from "./parts.ts";

export type FactoryKind =
  /** What a swap leaves: the data's own properties, and no constructor. */
  | "bare"
  /** The same, with a parameter that checks the fields of a literal. */
  | "checked"
  /** The same, but an instance stays what it is. */
  | "mixed"
  /** The data's own properties over a new instance, which is their prototype. */
  | "layered"
  /** As `bare`, but `null` stays `null`. */
  | "nullable"
  /** The same, but an array or a primitive stays what it is too. */
  | "parsed"
  /** What a swap leaves of any value: a primitive as it is, and an array as an array of the class. */
  | "same-kind"
  /** "parsed" for each item of an array. Anything else stays what it is. */
  | "parsed-list"
  /** As `parsed`, and the classes and dates inside the data are revived too. */
  | "revived"
  | "revived-list"
  /** `Object.assign(new Class(), data)`. */
  | "constructed"
  /** The same with several sources. */
  | "merged"
  /** The same with one source, and arguments for the constructor. */
  | "configured"
  /** `Object.assign(Object.create(Class.prototype), ...sources)`. */
  | "assigned";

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
  const inner = CALLED_KINDS[kind];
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
  const statements = parts.map(({ path, holds }) => {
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
      typed && !isTyped ? `: ${typeof holds === "string" ? "string" : "unknown"}` : "";
    const item = typeof holds === "string" ? `item && ${make}(item)` : `${make}(item)`;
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
  const result = `${self}${typeArguments}${kind === "nullable" ? " | null" : kind.endsWith("-list") ? "[]" : ""}`;
  const unchanged = typed && kind !== "mixed" ? `data as ${result}` : "data";
  const signature = signatureOf(kind, self, typeArguments, bare, styleOf(owner));
  const { parameters, value, exception, setup } = signature;
  const docs = docsOf(signature, self, result, owner, project);
  const file = owner.getSourceFile();
  const isOld = ["bare", "checked", "parsed"].includes(kind) && needsLoop(file, project);
  const body = block([
    ...(exception ? [ifThen(exception, `return ${unchanged}`, owner)] : []),
    ...(setup ? [`${setup}${semi}`] : []),
    ...(revival?.(result) ??
      (isOld ? copyByKeys(`${self}.prototype`, file, project) : [code`return ${value}${semi}`])),
  ]);
  if (typed) {
    const declared = angled(generics.map((one) => one.getText().replace(/^(?:(?:in|out) )+/, "")));
    const list = parameters.map(([parameter, type]) => `${parameter}: ${type}`).join(", ");
    return code`${docs}\n${modifiersFor(owner)} ${name}${declared}(${list}): ${result} ${body}`;
  }
  return code`${docs}\nstatic ${name}(${parameters.map(([one]) => one).join(", ")}) ${body}`;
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
  /** A statement that `value` needs. */
  readonly setup?: string;
}

function signatureOf(
  kind: FactoryKind,
  self: string,
  typeArguments: string,
  bare: string,
  { typed, string }: ReturnType<typeof styleOf>,
): Parts {
  const anything = ["data", typed ? "unknown" : "*"] as const;
  const data = ["data", "object"] as const;
  const sources = ["...sources", "object[]"] as const;
  const made = `new ${self}${typeArguments}`;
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
        summary: "of plain data, which inherits what it lacks from a new instance",
        parameters: [data],
        value: bareCopy(`${made}()`, "data"),
      };
    case "nullable": {
      const value = `data && ${self}.${bare}${typeArguments}(data)`;
      return {
        summary: "of plain data, if there is any",
        parameters: [["data", "object | null"]],
        value,
      };
    }
    case "parsed":
    case "revived":
      return {
        summary: `of parsed data that is an object, ${kind === "parsed" ? "without running the constructor" : "and revives what it holds"}`,
        parameters: [anything],
        exception: `!data || typeof data !== ${string("object")} || Array.isArray(data)`,
        value: bareCopy(`${self}.prototype`, "data"),
      };
    case "same-kind": {
      const blank = `Array.isArray(data) ? Reflect.construct(Array, [], ${self}) : Object.create(${self}.prototype)`;
      return {
        summary:
          "of parsed data. An array stays an array, and a string, number or boolean as it is",
        parameters: [anything],
        exception: `data !== undefined && typeof data !== ${string("object")}`,
        setup: `const blank = ${blank}`,
        value: "Object.defineProperties(blank, Object.getOwnPropertyDescriptors(data))",
      };
    }
    case "parsed-list":
    case "revived-list":
      return {
        summary: "of each object in parsed data that is an array",
        parameters: [anything],
        exception: "!Array.isArray(data)",
        value: `data.map((item) => ${self}.${bare}${typeArguments}(item))`,
      };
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
        parameters: [data, ["...args", `ConstructorParameters<typeof ${self}${typeArguments}>`]],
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
