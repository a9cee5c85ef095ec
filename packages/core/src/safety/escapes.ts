import type { Escape } from "../analysis/index.ts";
import { obstacle, type Obstacle, type ObstacleCode } from "../model/reasons.ts";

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
