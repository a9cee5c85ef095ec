// Functions of well-known packages.
import { type ModelTable, rowsFor, type Slot, type SlotFlow } from "./function-model.ts";
import { REACT_FUNCTIONS } from "./react-functions.ts";
import { RXJS_FUNCTIONS } from "./rxjs-functions.ts";

const RETURNS_THIS: SlotFlow = [["this"], ["result"]];
const POSITIONS = [0, 1, 2, 3] as const;

/** An argument of the events of one name, or of any. */
function eventArgument(name: string | undefined, index: number): Slot {
  return ["this", "emitted", name === undefined ? "property" : `.${name}`, `.${index}`];
}

/** https://nodejs.org/api/events.html */
const EVENTS: ModelTable = {
  ...rowsFor("events:", " EventEmitter", { isOpen: true }),
  // An `error` that nothing listens for is thrown.
  "events:EventEmitter#emit": (_count, name) =>
    name === undefined || name === "error"
      ? undefined
      : {
          isOpen: true,
          flows: POSITIONS.map((index) => [[index + 1], eventArgument(name, index)]),
        },
  ...rowsFor(
    "events:EventEmitter#",
    "on once addListener prependListener prependOnceListener",
    (_count, name) => ({
      isOpen: true,
      callsLater: [1],
      flows: [
        ...POSITIONS.map((index): SlotFlow => [eventArgument(name, index), [1, `param${index}`]]),
        [["this"], [1, "receiver"]],
        RETURNS_THIS,
      ],
    }),
  ),
  ...rowsFor("events:EventEmitter#", "off removeListener removeAllListeners setMaxListeners", {
    isOpen: true,
    flows: [RETURNS_THIS],
  }),
};

/** By `package:export` or `package:Class#method`. A subpath is part of the package's name. */
export const LIBRARY_FUNCTIONS: ModelTable = { ...EVENTS, ...REACT_FUNCTIONS, ...RXJS_FUNCTIONS };

/** The types whose methods can have an emitted value in their receiver. */
export const EMITTER_TYPES: readonly string[] = ["rxjs:Observable", "events:EventEmitter"];

/**
 * The frameworks that construct the classes which they decorate, hand out the instances by type, and
 * use no private field. https://angular.dev/guide/di, https://docs.nestjs.com/providers
 */
export const INJECTOR_PACKAGES: ReadonlySet<string> = new Set([
  "@angular/core",
  "@nestjs/common",
  "@nestjs/core",
]);

/** The keys of a provider, by which those frameworks supply a class to code that asks for a token. */
export const PROVIDER_KEYS = {
  token: "provide",
  classes: new Set(["useClass", "useExisting"]),
} as const;

/** The methods that those frameworks call by name, whether or not the class says what it implements. */
export const FRAMEWORK_HOOKS = new RegExp(
  "^(?:ng[A-Z]\\w*|(?:on|before|after)(?:Module|Application|Gateway|Init)\\w*|can[A-Z]\\w*|" +
    "resolve|intercept|transform|validate|use|catch|configure|handle(?:Error|Connection|Disconnect)?|" +
    "writeValue|registerOn\\w+|setDisabledState|create\\w*Options|ion[A-Z]\\w*)$",
);

/** Packages whose whole export stands in for a global function. */
export const PONYFILLS: ReadonlyMap<string, string> = new Map([
  ["setprototypeof", "Object.setPrototypeOf"],
]);
