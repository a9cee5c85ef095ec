// What follows when a value reaches code that cannot be read.
import type { Escape } from "../analysis/index.ts";
import {
  assumption,
  type AssumptionCode,
  obstacle,
  type Obstacle,
  type ObstacleCode,
} from "../model/reasons.ts";
import type { Changed } from "./observations.ts";

/** The escape is harmless, is an obstacle, or is taken as harmless under this assumption. */
export type EscapePolicy = "same" | "refuse" | AssumptionCode;

const ESCAPE_CODES: Record<Escape["to"], ObstacleCode> = {
  dependency: "escapes",
  inherited: "escapes",
  unknown: "escapes",
  published: "published",
  mock: "mocked",
  unread: "unread-caller",
};

export function escapeObstacle(subject: string, { node, to, how, place }: Escape): Obstacle {
  return obstacle(ESCAPE_CODES[to], place ?? node, `${subject} ${how}.`);
}

export function applyPolicy(policy: EscapePolicy, escape: Escape, { subject, change }: Changed) {
  if (policy === "same") return undefined;
  if (policy === "refuse") return escapeObstacle(subject, escape);
  const { node, to, how, place } = escape;
  const who = to === "inherited" ? "the code that it inherits" : "code that cannot be read";
  const message = `Assumes that ${subject}, which ${how}, can be used as before by ${who} once it ${change}.`;
  return assumption(policy, place ?? node, message);
}
