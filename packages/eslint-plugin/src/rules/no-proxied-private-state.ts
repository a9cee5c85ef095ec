import { proxiedPrivateState } from "@uncast/core/detect/proxy/private-state";
import { privateStateStandIn } from "@uncast/core/detect/proxy/stand-ins";
import { createRule, listen } from "../create-rule.ts";

const messages = { ...proxiedPrivateState.messages, ...privateStateStandIn.messages };

export default createRule<[], keyof typeof messages>({
  name: proxiedPrivateState.rule,
  meta: {
    type: "problem",
    docs: {
      description: "Disallow a Proxy that becomes `this` for methods which need private state",
      recommended: "recommended",
      requiresTypeChecking: true,
    },
    schema: [],
    messages,
  },
  create(context) {
    const written = listen(context, proxiedPrivateState);
    const { CallExpression: standIn } = listen(context, privateStateStandIn);
    if (!standIn) return written;
    return {
      ...written,
      CallExpression(node) {
        written.CallExpression?.(node);
        standIn(node);
      },
    };
  },
});
