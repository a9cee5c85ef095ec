// The parts of a group are planned apart. Where one gives the class a factory, the others may call it.
import { isAboutData, isInTest } from "../analysis/index.ts";
import { firstOf } from "../base/collections.ts";
import { isSafe, type Verdict } from "../model/plan.ts";
import type { Project } from "../model/project.ts";
import type { Site } from "../model/site.ts";

/** `byFactory` judges sites by that recipe alone. */
export function sharingFactories(
  verdicts: readonly Verdict[],
  project: Project,
  byFactory: (sites: readonly Site[]) => Verdict,
): readonly Verdict[] {
  const isTested = ({ node }: Site) => isInTest(node, project);
  const hasFactory = (one: Verdict) =>
    one.kind === "plan" && one.recipe === "factory" && !one.sites.every(isTested);
  if (!verdicts.some(hasFactory)) return verdicts;

  // One class gets one treatment: no `UserData` beside `User.from`, unless only the type is safe.
  const retyped = verdicts.filter(
    (one) =>
      one.kind === "plan" &&
      one.recipe === "structural-type" &&
      one.sites.every((site) => isAboutData(site, project) && !isTested(site)),
  );
  const revived = new Map(retyped.map((one) => [one, byFactory(one.sites)]));
  const settled = verdicts.map((one) => {
    const other = revived.get(one);
    return other && isSafe(other) ? other : one;
  });

  // A test's plan takes in the production code that it gets its factory from. So it has that code's
  // assumptions, and is never written where that code is not.
  const providers = settled
    .filter(hasFactory)
    .sort((a, b) => Number(isSafe(b)) - Number(isSafe(a)));
  const borrowing = ({ name, sites }: Verdict) =>
    firstOf(providers, (provider) => {
      const joint = byFactory([...provider.sites, ...sites]);
      return joint.kind === "plan" ? { ...joint, name, sites } : undefined;
    });
  const lacksFactory = (one: Verdict) =>
    one.kind === "refusal" && one.obstacles.some(({ code }) => code === "test-only");
  return settled.map((one) => (lacksFactory(one) ? (borrowing(one) ?? one) : one));
}
