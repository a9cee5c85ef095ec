import noClassSwap from "./rules/no-class-swap.ts";

export const rules = {
  "no-class-swap": noClassSwap,
};
