import noCatchAllProxy from "./rules/no-catch-all-proxy.ts";
import noClassSwap from "./rules/no-class-swap.ts";

export const rules = {
  "no-catch-all-proxy": noCatchAllProxy,
  "no-class-swap": noClassSwap,
};
