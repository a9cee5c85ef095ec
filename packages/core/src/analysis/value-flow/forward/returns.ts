// Follows a returned value to the function's callers.
import ts from "typescript";
import { isAsync, isThis, unwrap } from "../../../ast/ts/bound-syntax.ts";
import type { FunctionNode } from "../../../ast/ts/functions.ts";
import { AWAITED, type Path, RESULT } from "../../../model/path.ts";
import type { Walker } from "../walker.ts";
import { followDeclaration } from "./stores.ts";

export function followReturn(
  walker: Walker,
  from: FunctionNode | undefined,
  value: ts.Expression,
  path: Path,
): void {
  if (!from) return;
  if (from.asteriskToken) {
    walker.escape(value, "unknown", "is returned by a generator", path);
    return;
  }
  let result = path;
  if (isAsync(from)) {
    if (path.length === 0) walker.observe(value, "awaited");
    if (path[0]?.kind !== "awaited") result = [AWAITED, ...path];
  } else if (path.length === 0 && isThis(unwrap(value)) && walker.entered.has(from)) {
    // Followed already, from the call that entered the method.
    return;
  }
  followDeclaration(walker, from, ts.isGetAccessor(from) ? result : [RESULT, ...result]);
}
