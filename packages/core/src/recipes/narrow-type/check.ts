// The JavaScript stays the same, so nothing can notice. What is checked is that the new type is true.
import { isForTestsOnly } from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Reason, type Reasons, reasonsOf } from "../../model/reasons.ts";
import { escapeObstacle } from "../../safety/escapes.ts";
import type { NarrowedCast } from "./match.ts";

export function checkNarrowings(casts: readonly NarrowedCast[], project: Project): Reason[] {
  return casts.flatMap((cast) =>
    reasonsOf(
      // this.theme = loadPlugin(name), lines.push(new FeeLine())
      checkOtherValues(cast),
      // A caller outside the project, or an injector.
      cast.escapes.map((escape) =>
        escapeObstacle(`A declaration behind ${quoted(cast.site.operand)}`, escape),
      ),
      checkIsGivenOne(cast),
      checkTypeArguments(cast),
      // Only a test's double is ever given to production code.
      checkClassIsNoDouble(cast, project),
    ),
  );
}

function checkOtherValues({ site, doubts }: NarrowedCast): Reasons {
  return doubts.map(({ node, why }) =>
    obstacle(
      "unknown-origin",
      node,
      `${quoted(site.operand)} cannot be declared as ${quoted(site.type)}: ${quoted(node)} ${why}.`,
    ),
  );
}

/** `let hero: Entity | undefined`, which nothing assigns. */
function checkIsGivenOne({ site, doubts, escapes, isInhabited }: NarrowedCast): Reasons {
  if (isInhabited || doubts.length + escapes.length > 0) return undefined;
  return obstacle(
    "unknown-origin",
    site.operand,
    `Nothing in sight gives ${quoted(site.operand)} a value.`,
  );
}

/** `box as Box<T>`, where `T` means nothing at the declaration. */
function checkTypeArguments({ site, classes, places }: NarrowedCast): Reasons {
  if (places.length === 0 || !classes.some(({ typeParameters }) => typeParameters))
    return undefined;
  return obstacle(
    "unknown-class",
    site.type,
    `The type arguments of ${quoted(site.type)} may not hold wherever the value is declared.`,
  );
}

function checkClassIsNoDouble({ site, classes, places }: NarrowedCast, project: Project): Reasons {
  const place = places
    .flat()
    .find((type) => classes.some((one) => isForTestsOnly(one, type, project)));
  return (
    place &&
    obstacle(
      "no-recipe",
      place,
      `${quoted(site.type)} belongs to a test, and ${quoted(place)} does not.`,
    )
  );
}
