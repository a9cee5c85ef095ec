// The code that is printed for one part of a trap.
import { block, code } from "../../edits/code.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Builder, Maker } from "./builder.ts";

export interface Printed {
  /** By name: a method, or a getter and its setter. */
  readonly members: readonly (readonly [string, readonly Code[]])[];
  readonly helpers: readonly Code[];
  readonly maker?: Maker;
}

interface Helper {
  readonly name: string;
  /** From the parameters to the result's type. */
  readonly rest: Code;
  readonly body: readonly Code[];
  /** The same for the signature that callers see, where that is another. */
  readonly overload?: Code | undefined;
  readonly isAsync?: boolean;
  readonly isGenerator?: boolean;
}

/** A private method of a class, or a function beside a literal. */
export function declareHelper(
  builder: Builder,
  { name, rest, body, overload, isAsync, isGenerator }: Helper,
): Code {
  const [prefix, star] = [isAsync ? "async " : "", isGenerator ? "*" : ""];
  const keyword = builder.privateKeyword;
  const head = keyword === undefined ? `${prefix}function${star} ` : keyword + prefix + star;
  const first = overload
    ? code`${keyword ?? "function "}${name}${overload}${styleOf(builder.at).semi}\n`
    : "";
  return code`${first}${head}${name}${rest} ${block(body)}`;
}
