// Who would notice if an object no longer changed its class?
import ts from "typescript";
import {
  classNamedBy,
  type ClassNode,
  type MemberUse,
  type Observation,
} from "../../analysis/index.ts";
import { keyName } from "../../ast/ts/bound-syntax.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Obstacle, type ObstacleCode } from "../../model/reasons.ts";
import { IMPLICIT_MEMBERS } from "../../platform/aspects.ts";

/** What the swaps and patches of a group change about their objects. */
export interface ClassChange {
  /** The object as messages call it. */
  readonly subject: string;
  readonly names: ReadonlySet<string>;
  /** The classes that are gained or lost. */
  readonly classes: ReadonlySet<ClassNode>;
  /** A swap, and not only a patch. */
  readonly hasSwap: boolean;
  /** The object gets own keys, from a patch or from the role's fields. */
  readonly addsKeys: boolean;
  readonly addsSetter: boolean;
}

export function noticeOfChange(
  { node, aspect, operand }: Observation,
  difference: ClassChange,
  project: Project,
): Obstacle | undefined {
  const { subject, names, classes, hasSwap, addsKeys } = difference;
  const notice = (code: ObstacleCode, what: string) =>
    obstacle(code, node, `${quoted(node)} ${what}.`);
  const implicit = IMPLICIT_MEMBERS[aspect]?.find((name) => names.has(name));
  if (implicit)
    return notice(
      "member-observed",
      `calls \`${implicit.replace("@@", "Symbol.")}\` of ${subject} without naming it`,
    );
  const keys = addsKeys
    ? notice("keys-observed", `sees the own keys of ${subject}, which would change`)
    : undefined;
  switch (aspect) {
    case "class": {
      const tested = operand && classNamedBy(operand, project);
      const isSame = tested ? !classes.has(tested) : operand?.getText() === "Object";
      return hasSwap && !isSame
        ? notice("class-observed", `looks at the class of ${subject}`)
        : undefined;
    }
    case "printed":
      return hasSwap ? notice("class-observed", `prints the class of ${subject}`) : keys;
    case "has": {
      const key = operand && keyName(operand);
      return key !== undefined && !names.has(key)
        ? undefined
        : notice("member-observed", `asks whether ${subject} has a member that it only gains here`);
    }
    case "keys":
    case "json":
      return keys;
    case "reshaped":
      return difference.addsSetter
        ? notice("member-observed", `may run a setter of ${subject}`)
        : undefined;
    case "frozen":
      return notice("order-dependent", `may lock ${subject}, and changing it would then throw`);
    default:
      return undefined;
  }
}

/** Whether a computed key can be one of the names, as far as its type tells. */
export function mayName(
  { node }: MemberUse,
  names: ReadonlySet<string>,
  { checker }: Project,
): boolean {
  if (!ts.isElementAccessExpression(node)) return true;
  const type = checker.getTypeAtLocation(node.argumentExpression);
  return (type.isUnion() ? type.types : [type]).some((one) =>
    one.isStringLiteral() ? names.has(one.value) : !(one.flags & ts.TypeFlags.NumberLike),
  );
}
