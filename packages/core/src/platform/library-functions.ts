// Functions of well-known packages.
import { type FunctionModel, type ModelTable, rowsFor, type Slot } from "./function-model.ts";

const SOURCE_VALUES: Slot = ["result", "param0", "item"];

/** https://rxjs.dev/api/operators/tap: the callback sees each value, and so does the next operator. */
const TAP: FunctionModel = {
  callsLater: [0, 1, 2],
  flows: [
    [SOURCE_VALUES, [0, "param0"]],
    [SOURCE_VALUES, ["result", "returned", "item"]],
  ],
  escapes: [0],
};

/** By `package:export` or `package:Class#method`. A subpath is part of the package's name. */
export const LIBRARY_FUNCTIONS: ModelTable = {
  ...rowsFor("", "rxjs:tap rxjs/operators:tap", TAP),
  // The same operator as a method, before RxJS 6.
  ...rowsFor("rxjs:Observable#", "do tap", {
    ...TAP,
    flows: [
      [
        ["this", "item"],
        [0, "param0"],
      ],
      [
        ["this", "item"],
        ["result", "item"],
      ],
    ],
    escapes: ["this", 0],
  }),
};

/** Packages whose whole export stands in for a global function. */
export const PONYFILLS: ReadonlyMap<string, string> = new Map([
  ["setprototypeof", "Object.setPrototypeOf"],
]);
