import type { Finding } from "../finding.ts";
import type { FalseCast } from "./false-casts.ts";
import type { ClassCast } from "./types/target.ts";

/** What either cast rule reports. Ranges are offsets into the text of the compiler's file. */
export interface CastFinding extends Finding {
  readonly cast: ClassCast | FalseCast;
}
