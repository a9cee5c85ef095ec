import { proxiedPrivateState } from "@uncast/core/detect/proxy/private-state";
import { createRule, listen } from "../create-rule.ts";

export default createRule<[], keyof typeof proxiedPrivateState.messages>({
  name: proxiedPrivateState.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a Proxy that becomes `this` for methods which need private state",
      recommended: "recommended",
      requiresTypeChecking: true,
    },
    schema: [],
    messages: proxiedPrivateState.messages,
  },
  create: (context) => listen(context, proxiedPrivateState),
});
