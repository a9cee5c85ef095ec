import { defineConfig } from "vitest/config";

/** Tests that replace built-ins, send signals or install packages. */
const INVASIVE = ["packages/codemod/test/{disk,jscodeshift}/**/*.test.ts", "test/**/*.test.ts"];

export default defineConfig({
  test: {
    // The default keeps one core free, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: "isolated", include: INVASIVE } },
      {
        extends: true,
        test: {
          name: "shared",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: INVASIVE,
          // To load TypeScript and the planner anew would cost each file about two seconds.
          isolate: false,
        },
      },
    ],
  },
});
