// What the platform's global functions do with an argument.
import type ts from "typescript";
import type { Invocation } from "../../../ast/ts/expressions.ts";
import {
  AWAITED,
  ENTRY,
  field,
  isIterated,
  ITEM,
  type Path,
  type Step,
} from "../../../model/path.ts";
import type { Aspect } from "../../../platform/aspects.ts";
import type { Walker } from "../walker.ts";
import { followInto } from "./stores.ts";

/** Functions that only look. A deep one also looks at what the argument holds. */
const LOOKS: readonly (readonly [RegExp, Aspect | undefined, "deep"?])[] = [
  [/^console\./, "printed", "deep"],
  [/^JSON\.stringify$/, "json", "deep"],
  [/^structuredClone$/, "keys", "deep"],
  [/^(?:String|Number|BigInt|parseInt|parseFloat|isNaN|Math\.\w+)$/, "coerced"],
  [/^(?:Object\.(?:keys|getOwnProperty(?:Names|Symbols)|hasOwn)|Reflect\.ownKeys)$/, "keys"],
  [/^Object\.(?:prototype\.)?(?:hasOwnProperty|propertyIsEnumerable)\.call$/, "keys"],
  [/^(?:Object|Reflect)\.getPrototypeOf$/, "class"],
  [/^Object\.prototype\.toString\.call$/, "printed"],
  [/^Object\.is$/, "identity"],
  [/^Array\.isArray$/, "typeof"],
  [/^(?:Object|Reflect)\.is(?:Frozen|Sealed|Extensible)$/, "frozen"],
  [/^Boolean$/, undefined],
];

function isToJson(step: Step | undefined): boolean {
  return step?.kind === "field" && step.name === "toJSON";
}

/** False if the function is not understood. */
export function followGlobalArgument(
  walker: Walker,
  call: Invocation,
  name: string,
  index: number,
  path: Path,
): boolean {
  const [step, ...rest] = path;
  const [first, second]: readonly (ts.Expression | undefined)[] = call.arguments ?? [];
  const look = (aspect: Aspect, operand?: ts.Expression) => {
    if (!step) walker.observe(call, aspect, operand);
  };
  const known = LOOKS.find(([names]) => names.test(name));
  if (known) {
    const [, aspect, deep] = known;
    if (name === "JSON.stringify" && second && !/^(?:null|undefined)$/.test(second.getText()))
      return false;
    const isShown = deep
      ? path.every(
          ({ kind }, at) => kind !== "result" || (aspect === "json" && isToJson(path[at - 1])),
        )
      : !step || (aspect === "coerced" && path.every(isIterated));
    if (aspect && isShown) walker.observe(call, aspect);
    return true;
  }
  if (name === "Object.assign" && first) {
    look(index === 0 ? "reshaped" : "keys");
    if (index === 0) walker.follow(call, path);
    else if (step) followInto(walker, first, path);
    return true;
  }
  // An object holds whatever its prototype does.
  if (step && first && index === 1 && name.endsWith(".setPrototypeOf")) {
    followInto(walker, first, path);
    return true;
  }
  if (step && index === 0 && name === "Object.create") {
    walker.follow(call, path);
    return true;
  }
  if (index > 0) return false;
  switch (name) {
    case "Object.setPrototypeOf":
    case "Reflect.setPrototypeOf":
      if (!step) walker.uses.push({ kind: "swap", node: call });
      if (name.startsWith("Object")) walker.follow(call, path);
      return true;
    case "Object.freeze":
    case "Object.seal":
    case "Object.preventExtensions":
      look("frozen");
      walker.follow(call, path);
      return true;
    case "Reflect.has":
      look("has", second);
      return true;
    case "Object.getOwnPropertyDescriptors":
      look("keys");
      if (step) walker.follow(call, [step, field("value"), ...rest]);
      return true;
    case "Object.values":
    case "Object.entries":
      look("keys");
      if (step) walker.follow(call, [ITEM, ...(name.endsWith("values") ? [] : [ITEM]), ...rest]);
      return true;
    case "Promise.resolve":
      look("awaited");
      walker.follow(call, step?.kind === "awaited" ? path : [AWAITED, ...path]);
      return true;
    case "Promise.all": {
      if (!step || !isIterated(step)) return false;
      if (rest.length === 0) walker.observe(call, "awaited");
      walker.follow(call, [AWAITED, ITEM, ...(rest[0]?.kind === "awaited" ? rest.slice(1) : rest)]);
      return true;
    }
    case "Array.from":
    case "Set":
      if (second) return false;
      look("iterated");
      if (name === "Set" && step && rest.length === 0) walker.observe(call, "identity");
      if (step) walker.follow(call, step.kind === "entry" ? [ITEM, ITEM, ...rest] : path);
      return true;
    case "Map":
      if (rest.length === 1) walker.observe(call, "identity");
      if (rest.length > 0) walker.follow(call, [ENTRY, ...rest.slice(1)]);
      return step?.kind === "item" && rest.length > 0;
    default:
      return false;
  }
}
