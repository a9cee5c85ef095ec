import type { JSONSchema } from "@typescript-eslint/utils";
import { type Finding, isAllowed } from "@uncast/core/detect/finding";

export interface AllowOption {
  readonly allow?: readonly string[];
}

export const ALLOW_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "array",
  description: "Names of classes that are never reported.",
  items: { type: "string" },
  uniqueItems: true,
};

export function unlessAllowed({ allow }: AllowOption = {}): (finding: Finding) => boolean {
  return (finding) => !isAllowed(finding, allow);
}
