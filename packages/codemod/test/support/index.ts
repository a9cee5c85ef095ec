export { expectLeft, expectRewritten, expectSameBehaviour } from "./expect.ts";
export { migrate } from "./migrate.ts";
export { COMPILER_OPTIONS, dedent, type Files } from "./project.ts";
export { run, typeErrors } from "./run.ts";
