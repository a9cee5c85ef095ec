import { defineConfig } from "vitest/config";

/** Tests that build a fresh clone and install it, with its peers from the registry. */
const INSTALLED = ["test/installed/**/*.test.ts"];

/** Tests that replace built-ins or send signals. */
const INVASIVE = ["packages/codemod/test/{disk,jscodeshift}/**/*.test.ts", "test/**/*.test.ts"];

// Node parses every certificate at each start if this is set, and these tests start it hundreds of
// times without opening a connection.
const OFFLINE = { NODE_EXTRA_CA_CERTS: "" };

export default defineConfig({
  test: {
    // The default keeps one core free, which on two cores doubles the time.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: "installed", include: INSTALLED } },
      {
        extends: true,
        test: { name: "isolated", include: INVASIVE, exclude: INSTALLED, env: OFFLINE },
      },
      {
        extends: true,
        test: {
          name: "shared",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: INVASIVE,
          env: OFFLINE,
          // To load TypeScript and the planner anew would cost each file about two seconds.
          isolate: false,
        },
      },
    ],
  },
});
