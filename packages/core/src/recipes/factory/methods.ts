// The static methods that the recipe adds to a class, and their names.
import ts from "typescript";
import {
  calleesOf,
  type ClassNode,
  isOwnCode,
  mockOf,
  nameOfClass,
  namesAskedOf,
  reassignmentOf,
  subclassesOf,
} from "../../analysis/index.ts";
import { fileNameOf } from "../../ast/ts/tree.ts";
import { memo } from "../../base/memo.ts";
import { addMember } from "../../edits/change.ts";
import { block, code } from "../../edits/code.ts";
import { declaresBuiltIn } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { chooseName } from "../../edits/naming.ts";
import { styleOf } from "../../edits/style.ts";
import { wantsDocTypes } from "../../edits/types.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle } from "../../model/reasons.ts";
import { anInstanceOf } from "../../model/wording.ts";
import { CALLED_KINDS, equivalentFactory } from "./equivalents.ts";

export type FactoryKind =
  /** What a swap leaves: the data's own properties, and no constructor. */
  | "bare"
  /** The same, but `null` stays `null`. */
  | "nullable"
  /** The same, but an array or a primitive stays what it is too. */
  | "parsed"
  /** What a swap leaves of any value: a primitive as it is, and an array as an array of the class. */
  | "same-kind"
  /** "parsed" for each item of an array. Anything else stays what it is. */
  | "parsed-list"
  /** `Object.assign(new Class(), data)`. */
  | "constructed"
  /** The same with several sources. */
  | "merged"
  /** The same with one source, and arguments for the constructor. */
  | "configured"
  /** `Object.assign(Object.create(Class.prototype), ...sources)`. */
  | "assigned";

const CANDIDATE_NAMES: Record<FactoryKind, readonly string[]> = {
  bare: ["from", "fromData", "fromPlain"],
  nullable: ["fromNullable"],
  parsed: ["fromParsed"],
  "same-kind": ["fromJson"],
  "parsed-list": ["fromParsedList"],
  constructed: ["from", "fromData", "fromFields"],
  merged: ["fromAll"],
  configured: ["fromWith"],
  assigned: ["from", "fromData", "fromFields"],
};

/** Why the class cannot be given a static method, if it cannot. */
export function obstacleToFactory(owner: ClassNode, project: Project): Obstacle | undefined {
  const [name, file] = [nameOfClass(owner), owner.getSourceFile()];
  const refuse = (why: string) => obstacle("not-editable", owner, `\`${name}\` ${why}.`);
  if (!isOwnCode(owner, project) || !project.isEditable(file))
    return refuse(`is declared in ${fileNameOf(file)}, which cannot be given a factory`);
  if (!owner.name && (styleOf(file).typed || name === "default"))
    return refuse("has no name of its own for a factory to use");
  if (reassignmentOf(owner, project)) return refuse("is a variable that is given another class");
  const mock = mockOf(file, project);
  if (mock)
    return obstacle(
      "mocked",
      mock.node,
      `A test replaces \`${name}\`, and its mock has no factory.`,
    );
  const isReplaced = ts
    .getDecorators(owner)
    ?.some(({ expression }) =>
      calleesOf(expression, project).functions.some((one) => /\.prototype\s*=/.test(one.getText())),
    );
  return isReplaced ? refuse("has a decorator that may replace it") : undefined;
}

/** Plans that are made one by one must agree, so the first to ask for a name gets it. */
const namesGivenIn = memo((_owner: ClassNode) => new Map<FactoryKind, string>());

function nameFor(kind: FactoryKind, owner: ClassNode, project: Project): string {
  const { checker } = project;
  const given = namesGivenIn(owner);
  const isDeclaredBy = (one: ClassNode, name: string) => {
    const symbol = checker.getTypeAtLocation(one).getSymbol();
    return !!symbol && !!checker.getTypeOfSymbol(symbol).getProperty(name);
  };
  const isFree = (name: string) =>
    ![...given.values()].includes(name) &&
    !namesAskedOf(owner, project).has(name) &&
    ![owner, ...subclassesOf(owner, project)].some((one) => isDeclaredBy(one, name));
  const name = given.get(kind) ?? chooseName(CANDIDATE_NAMES[kind], isFree);
  given.set(kind, name);
  return name;
}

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
  const name = nameFor(kind, owner, project);
  editor.add(addMember(owner, method(kind, name, owner, bare, project)));
  return name;
}

export function bareCopy(prototype: Code, data: Code): Code {
  return code`Object.create(${prototype}, Object.getOwnPropertyDescriptors(${data}))`;
}

function method(kind: FactoryKind, name: string, owner: ClassNode, bare: string, project: Project) {
  const { typed, semi } = styleOf(owner);
  const self = owner.name?.text ?? nameOfClass(owner);
  const generics = owner.typeParameters ?? [];
  const angled = (list: readonly string[]) => (list.length > 0 ? `<${list.join(", ")}>` : "");
  const typeArguments = angled(generics.map((one) => one.name.text));
  const result = `${self}${typeArguments}${kind === "nullable" ? " | null" : kind === "parsed-list" ? "[]" : ""}`;
  const unchanged = typed ? `data as ${result}` : "data";
  const { summary, parameters, value, exception, setup } = signatureOf(
    kind,
    self,
    typeArguments,
    bare,
    styleOf(owner),
  );
  const file = owner.getSourceFile();
  const isOld =
    (kind === "bare" || kind === "parsed") &&
    !declaresBuiltIn("Object.getOwnPropertyDescriptors", file, project);
  const body = block([
    ...(exception ? [`if (${exception}) return ${unchanged}${semi}`] : []),
    ...(setup ? [`${setup}${semi}`] : []),
    ...(isOld ? copyByKeys(self, file, project) : [code`return ${value}${semi}`]),
  ]);
  const sentence = `Makes ${anInstanceOf(self).replaceAll("`", "")} ${summary}.`;
  if (typed) {
    const declared = angled(generics.map((one) => one.getText().replace(/^(?:(?:in|out) )+/, "")));
    const list = parameters.map(([parameter, type]) => `${parameter}: ${type}`).join(", ");
    return code`/** ${sentence} */\nstatic ${name}${declared}(${list}): ${result} ${body}`;
  }
  const tags = [
    ...parameters.map(([one, type]) =>
      one === "...sources"
        ? "@param {...object} sources"
        : `@param {${type}} ${one.replace("...", "")}`,
    ),
    `@returns {${result}}`,
  ];
  const hasTypes =
    wantsDocTypes(owner, project) || /@(?:param|returns?|type) \{/.test(owner.getText());
  const docs = hasTypes
    ? `/**\n * ${[sentence, ...tags].join("\n * ")}\n */`
    : `/** ${sentence} */`;
  return code`${docs}\nstatic ${name}(${parameters.map(([one]) => one).join(", ")}) ${body}`;
}

function copyByKeys(self: string, file: ts.SourceFile, project: Project): Code[] {
  const { semi } = styleOf(file);
  const keysOf = declaresBuiltIn("Reflect.ownKeys", file, project)
    ? "Reflect.ownKeys"
    : "Object.getOwnPropertyNames";
  const define = `Object.defineProperty(instance, key, Object.getOwnPropertyDescriptor(data, key)!)${semi}`;
  return [
    `const instance = Object.create(${self}.prototype)${semi}`,
    code`for (const key of ${keysOf}(data)) ${block([define])}`,
    `return instance${semi}`,
  ];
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
    case "bare": {
      const summary = "of plain data, without running the constructor";
      return { summary, parameters: [data], value: bareCopy(`${self}.prototype`, "data") };
    }
    case "nullable": {
      const value = `data && ${self}.${bare}${typeArguments}(data)`;
      return {
        summary: "of plain data, if there is any",
        parameters: [["data", "object | null"]],
        value,
      };
    }
    case "parsed":
      return {
        summary: "of parsed data that is an object, without running the constructor",
        parameters: [anything],
        exception: `!data || typeof data !== ${string("object")} || Array.isArray(data)`,
        value: bareCopy(`${self}.prototype`, "data"),
      };
    case "same-kind": {
      const blank = `Array.isArray(data) ? Reflect.construct(Array, [], ${self}) : Object.create(${self}.prototype)`;
      return {
        summary: "of parsed data. An array stays an array, and a primitive stays as it is",
        parameters: [anything],
        exception: `data !== undefined && typeof data !== ${string("object")}`,
        setup: `const blank = ${blank}`,
        value: "Object.defineProperties(blank, Object.getOwnPropertyDescriptors(data))",
      };
    }
    case "parsed-list":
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
