import type { Editor } from "../../edits/editor.ts";
import { dropCast, replaceTypes } from "../retyping/edits.ts";
import type { NarrowedCast } from "./match.ts";

export function emitNarrowings(casts: readonly NarrowedCast[], editor: Editor): void {
  for (const { site, classes, places } of casts) {
    for (const parts of places) editor.add(replaceTypes(parts, classes, editor));
    editor.add(dropCast(site, editor.project));
  }
}
