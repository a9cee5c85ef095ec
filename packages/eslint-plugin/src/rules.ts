import noCatchAllProxy from "./rules/no-catch-all-proxy.ts";
import noClassSwap from "./rules/no-class-swap.ts";
import noPartialProxy from "./rules/no-partial-proxy.ts";
import noProxiedPrivateState from "./rules/no-proxied-private-state.ts";
import noRecursiveTrap from "./rules/no-recursive-trap.ts";
import noUnguardedGetTrap from "./rules/no-unguarded-get-trap.ts";

export const rules = {
  "no-catch-all-proxy": noCatchAllProxy,
  "no-class-swap": noClassSwap,
  "no-partial-proxy": noPartialProxy,
  "no-proxied-private-state": noProxiedPrivateState,
  "no-recursive-trap": noRecursiveTrap,
  "no-unguarded-get-trap": noUnguardedGetTrap,
};
