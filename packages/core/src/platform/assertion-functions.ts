// The assertions of node:assert, Jest, Vitest, Jasmine, Chai and AVA, by their documented names.

/** `expect(actual)`, whose matchers are members of its result. */
export const EXPECT_FUNCTION = "expect";

/** Chai's `actual.should`, whose matchers are those of `expect`. */
export const SHOULD_MEMBER = "should";

/** AVA and node:test pass a test its assertions as `t`. */
export const TEST_CONTEXT = "t";

/** After one of these in a chain, a call that returns has not shown its matcher to hold. */
export const WEAKENING_MODIFIERS: readonly string[] = ["not", "soft"];

export const INSTANCE_MATCHER = /instance_?of$/i;

export const EQUALITY_MATCHER =
  /^(?:toBe|to(?:Strict)?Equal|(?:strict|deep|deepStrict|assert(?:Strict)?)?Equals?|eql?|is)$/i;

/** Those of Chai's matchers that need no call. */
export const TRUTH_GETTER = /^(?:ok|true)$/;

export const TRUTH_MATCHER = /^(?:ok|true|truthy|isTrue|isOk|toBeTruthy|toBeTrue|assertTrue)$/;

export const ASSERTION_NAME =
  /^[_$]*(?:debug_?)?(?:assert|invariant|ensure|enforce|verify|expect|check|require[A-Z])/i;
