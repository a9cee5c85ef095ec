import type { Finding } from "../finding.ts";
import type { JudgedCast } from "./casts.ts";

/** What either cast rule reports. Ranges are offsets into the text of the compiler's file. */
export interface CastFinding extends Finding {
  readonly cast: JudgedCast;
}
