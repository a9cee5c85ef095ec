// What runs when the language makes a primitive of a value.
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { unwrap } from "../../ast/ts/bound-syntax.ts";
import type { Project } from "../../model/project.ts";
import { IMPLICIT_MEMBERS } from "../../platform/aspects.ts";
import { membersNamed, writesOf } from "../program/names.ts";
import { functionsOf } from "../value-flow/members.ts";
import { originsOf } from "../value-flow/origins.ts";
import { effectIn } from "./purity.ts";

/** Whether the value may have a `toString` or the like, of the project's, with a side effect. */
export function conversionHasEffect(value: ts.Expression, project: Project): boolean {
  const impure = (IMPLICIT_MEMBERS.coerced ?? [])
    .flatMap((name) => [...membersNamed(name, project), ...writesOf(name, project)])
    .flatMap((member) => functionsOf(member, project))
    .filter(({ body }) => body && effectIn(body, project));
  if (impure.length === 0) return false;

  const { StringLike, NumberLike, ESSymbolLike } = ts.TypeFlags;
  const types = unionConstituents(project.checker.getTypeAtLocation(unwrap(value)));
  if (types.every(({ flags }) => flags & (StringLike | NumberLike | ESSymbolLike))) return false;
  return originsOf(value, project).some(({ kind }) => kind !== "primitive" && kind !== "outside");
}
