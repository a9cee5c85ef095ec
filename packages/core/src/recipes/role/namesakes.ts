// Thousands of classes can have a member of one name, so no site looks through all of them.
import ts from "typescript";
import { addTo, groupBy } from "../../collections.ts";
import { prototypeReadsOf } from "../../flow/class-uses.ts";
import { lineageOf } from "../../flow/classes.ts";
import { membersNamed } from "../../flow/names.ts";
import { memo } from "../../memo.ts";
import type { Project } from "../../project.ts";
import { instanceTypeOf, type Claim } from "./claims.ts";

type Members = ReturnType<typeof membersNamed>;

export function typeOfHolder(holder: ts.Node, project: Project): ts.Type {
  return ts.isClassLike(holder)
    ? instanceTypeOf(holder, project)
    : project.checker.getTypeAtLocation(holder);
}

const byHolder = memo((members: Members) => groupBy(members, ({ parent }): ts.Node => parent));

const lent = memo((members: Members, project: Project) =>
  members.filter(
    ({ parent }) => ts.isClassLike(parent) && prototypeReadsOf(parent, project).length > 0,
  ),
);

const byProperty = memo((members: Members, project: Project) => {
  const index = new Map<string, Members[number][]>();
  for (const member of members) {
    const properties = typeOfHolder(member.parent, project).getProperties();
    for (const { name } of properties) addTo(index, name, member);
  }
  return index;
});

/** The members of this name, less most of those that the claimed object cannot have. */
export function likelyNamesakes(name: string, claim: Claim, project: Project): Members {
  const { floor, actual, isExact } = claim;
  const members = membersNamed(name, project);
  const inherited = actual
    .flatMap((one) => lineageOf(one, project))
    .flatMap((holder) => byHolder(members).get(holder) ?? []);
  if (isExact) return [...inherited, ...lent(members, project)];
  if (!floor) return inherited;
  const [fewest = members] = instanceTypeOf(floor, project)
    .getProperties()
    .filter((one) => !(one.flags & ts.SymbolFlags.Optional) && !(one.name in Object.prototype))
    .map((one) => byProperty(members, project).get(one.name) ?? [])
    .sort((a, b) => a.length - b.length);
  return [...inherited, ...fewest];
}
