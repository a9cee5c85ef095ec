// The JavaScript stays the same, so nothing can notice. What is checked is that the new type hides
// no fault: nothing may rely on the class.
import ts from "typescript";
import {
  dataFieldsOf,
  findMember,
  holdsBehaviour,
  inheritedNamesOf,
  isForTestsOnly,
  type Use,
} from "../../analysis/index.ts";
import { quoted } from "../../ast/ts/tree.ts";
import type { Project } from "../../model/project.ts";
import { obstacle, type Reason, reasonsOf } from "../../model/reasons.ts";
import { checkUses } from "../../safety/check-uses.ts";
import { everyEscape, uniformDifference } from "../../safety/uniform.ts";
import type { TrueType } from "./match.ts";

export function checkTrueTypes(trueTypes: readonly TrueType[], project: Project): Reason[] {
  return trueTypes.flatMap((trueType) => {
    if (trueType.kind !== "literal" && trueType.kind !== "data") return [];
    const { site, flow } = trueType;
    const changed = { subject: quoted(site.operand), change: "stays plain data" };
    const refuse = ({ node }: Use, what: string) =>
      obstacle(
        "no-recipe",
        node,
        `A truer type would not do for ${changed.subject}: ${quoted(node)} ${what}.`,
      );
    const same = uniformDifference(changed, "same");
    // data instanceof User
    const aspects = { ...same.aspects, class: (use: Use) => refuse(use, "tests its class") };
    if (trueType.kind === "literal") return checkUses(flow, { ...same, aspects });

    const { owner, carried } = trueType;
    const fields = dataFieldsOf(owner, project);
    const unseen = (use: Use) => refuse(use, "hands it to code that may use its methods");
    return reasonsOf(
      checkUses(flow, {
        ...same,
        aspects: {
          ...aspects,
          // Object.assign(data, changes), where the class has a setter
          reshaped: (use) =>
            inheritedNamesOf(owner, project).some((name) =>
              findMember(owner, name, project).some(ts.isSetAccessor),
            )
              ? refuse(use, "may be meant to run a setter")
              : "same",
        },
        // `${data}`, where the class has a `toString`
        implicit: (name, use) =>
          findMember(owner, name, project)[0] ? refuse(use, "relies on a method") : "same",
        member(use) {
          const field = fields.find(({ name }) => name === use.name);
          // data.greet(), data[key]
          if (!field) return refuse(use, "may be more than a field");
          // data.address.line(), data.born.getFullYear()
          return holdsBehaviour(project.checker.getTypeOfSymbol(field), project)
            ? refuse(use, "is declared as more than plain data")
            : "same";
        },
        escapes: { ...everyEscape(unseen), mock: "same" },
      }),
      // A stub that nothing reads may be meant as the class all the same.
      flow.uses.length === 0
        ? obstacle("no-recipe", site.node, `Nothing in sight uses ${changed.subject}.`)
        : undefined,
      carried
        .filter((type) => isForTestsOnly(site.node, type, project))
        .map((type) =>
          obstacle("no-recipe", type, `${quoted(type)} would change for the sake of a test.`),
        ),
    );
  });
}
