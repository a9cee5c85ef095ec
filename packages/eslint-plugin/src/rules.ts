import noCatchAllProxy from "./rules/no-catch-all-proxy.ts";
import noClassSwap from "./rules/no-class-swap.ts";
import noCopyCast from "./rules/no-copy-cast.ts";
import noFalseCast from "./rules/no-false-cast.ts";
import noInstancePatch from "./rules/no-instance-patch.ts";
import noMethodBorrowing from "./rules/no-method-borrowing.ts";
import noPartialProxy from "./rules/no-partial-proxy.ts";
import noPinnedPrototype from "./rules/no-pinned-prototype.ts";
import noProxiedPrivateState from "./rules/no-proxied-private-state.ts";
import noRecursiveTrap from "./rules/no-recursive-trap.ts";
import noUnguardedGetTrap from "./rules/no-unguarded-get-trap.ts";
import noUnsafeDowncast from "./rules/no-unsafe-downcast.ts";

export const rules = {
  "no-catch-all-proxy": noCatchAllProxy,
  "no-class-swap": noClassSwap,
  "no-copy-cast": noCopyCast,
  "no-false-cast": noFalseCast,
  "no-instance-patch": noInstancePatch,
  "no-method-borrowing": noMethodBorrowing,
  "no-partial-proxy": noPartialProxy,
  "no-pinned-prototype": noPinnedPrototype,
  "no-proxied-private-state": noProxiedPrivateState,
  "no-recursive-trap": noRecursiveTrap,
  "no-unguarded-get-trap": noUnguardedGetTrap,
  "no-unsafe-downcast": noUnsafeDowncast,
};
