/** Methods of test libraries that take `(object, "name")` and replace that member. */
export const SPY_METHODS: readonly string[] = [
  // https://jestjs.io/docs/jest-object and https://vitest.dev/api/vi
  "spyOn",
  // https://sinonjs.org/releases/latest/stubs/ and https://sinonjs.org/releases/latest/spies/
  "stub",
  "spy",
  // `mock.method` in https://nodejs.org/api/test.html
  "method",
];
