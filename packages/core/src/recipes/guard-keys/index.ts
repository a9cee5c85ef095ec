// An open Proxy stays, and stops answering the keys that the language asks every object for.
import type { Recipe } from "../recipe.ts";
import { checkGuard } from "./check.ts";
import { emitGuard } from "./emit.ts";
import { matchOpenTraps, type OpenTrap } from "./match.ts";

export const guardKeys: Recipe<readonly OpenTrap[]> = {
  match: matchOpenTraps,
  check: (traps, project) => traps.flatMap((trap) => checkGuard(trap, project)),
  emit(traps, editor) {
    for (const trap of traps) emitGuard(trap, editor);
  },
};
