export { expectLeft, expectRewritten, expectSameBehaviour, expectVerdicts } from "./expect.ts";
export { migrate } from "./migrate.ts";
export { COMPILER_OPTIONS, dedent } from "./project.ts";
export { run, typeErrors } from "./run.ts";
