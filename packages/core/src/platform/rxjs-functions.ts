// The Observables of RxJS, and their common operators. https://rxjs.dev/api
import {
  type ComputedModel,
  type FunctionModel,
  type ModelTable,
  rowsFor,
  type Slot,
  type SlotFlow,
} from "./function-model.ts";

const VALUES: Slot = ["this", "emitted"];
const NEW_VALUES: Slot = ["result", "emitted"];

// An operator is a function from one Observable to another.
const INPUT: Slot = ["result", "param0", "emitted"];
const OUTPUT: Slot = ["result", "returned", "emitted"];
const KEEPS: SlotFlow = [INPUT, OUTPUT];
const VISITS: SlotFlow = [INPUT, [0, "param0"]];

function moves(...flows: SlotFlow[]): FunctionModel {
  return { isOpen: true, flows };
}

function callsBack(...flows: SlotFlow[]): FunctionModel {
  return { ...moves(...flows), callsLater: [0] };
}

/** A further argument, such as a result selector or a connector, may be shown the values too. */
function atMost(limit: number, row: FunctionModel): ComputedModel {
  return (count) => (count <= limit ? row : undefined);
}

/** An `ObservableInput` is an Observable, a promise or an iterable. */
function subscribesTo(input: Slot, to: Slot): SlotFlow[] {
  return (["emitted", "resolved", "item"] as const).map((step) => [[...input, step], to]);
}

/** The next observer is a function, or an object with a `next` method. */
function notifies(values: Slot, ...flows: SlotFlow[]): FunctionModel {
  return { ...moves([values, [0, "?.next", "param0"]], ...flows), callsLater: [0, 1, 2] };
}

function promises(values: Slot): FunctionModel {
  return {
    ...moves([
      [...values, "awaited"],
      ["result", "resolved"],
    ]),
    observes: [{ of: values, aspect: "awaited" }],
  };
}

/** `source.pipe(first, second)` is `second(first(source))`. */
function pipe(count: number): FunctionModel {
  const stages = Array.from({ length: count }, (_, index) => index);
  const outputOf = (stage: number): Slot => (stage < 0 ? ["this"] : [stage, "returned"]);
  return {
    ...moves(...stages.map((one): SlotFlow => [outputOf(one - 1), [one, "param0"]]), [
      outputOf(count - 1),
      ["result"],
    ]),
    callsLater: stages,
  };
}

const OPERATORS: ModelTable = {
  map: callsBack(VISITS, [[0, "returned"], OUTPUT]),
  tap: notifies(INPUT, KEEPS),
  ...rowsFor("", "filter takeWhile skipWhile", callsBack(VISITS, KEEPS)),
  ...rowsFor(
    "",
    "first last",
    callsBack(
      VISITS,
      KEEPS,
      [
        ["result", "param0"],
        [0, "param2"],
      ],
      [[1], OUTPUT],
    ),
  ),
  ...rowsFor(
    "",
    "switchMap mergeMap concatMap exhaustMap",
    atMost(1, callsBack(VISITS, ...subscribesTo([0, "returned"], OUTPUT))),
  ),
  // The handler's second parameter is the operator's own output.
  catchError: callsBack(
    KEEPS,
    ...subscribesTo([0, "returned"], OUTPUT),
    [INPUT, [0, "param1", "emitted"]],
    ...subscribesTo([0, "returned"], [0, "param1", "emitted"]),
  ),
  finalize: callsBack(KEEPS),
  ...rowsFor(
    "",
    "take takeLast takeUntil skip skipUntil debounceTime throttleTime delay retry shareReplay",
    moves(KEEPS),
  ),
  share: atMost(0, moves(KEEPS)),
  distinctUntilChanged: atMost(0, {
    ...moves(KEEPS),
    observes: [{ of: INPUT, aspect: "identity" }],
  }),
  ...rowsFor("", "startWith defaultIfEmpty", moves(KEEPS, [["0+"], OUTPUT])),
  toArray: moves([INPUT, [...OUTPUT, "item"]]),
};

export const RXJS_FUNCTIONS: ModelTable = {
  ...Object.fromEntries(
    Object.entries(OPERATORS).flatMap(([name, row]) => [
      [`rxjs:${name}`, row],
      [`rxjs/operators:${name}`, row],
    ]),
  ),
  // https://angular.dev/api/core/rxjs-interop/takeUntilDestroyed
  "@angular/core/rxjs-interop:takeUntilDestroyed": moves(KEEPS),

  "rxjs:of": moves([["0+"], NEW_VALUES]),
  "rxjs:from": moves(...subscribesTo([0], NEW_VALUES)),
  ...rowsFor(
    "rxjs:",
    "forkJoin combineLatest",
    atMost(1, moves(...subscribesTo([0, "property"], [...NEW_VALUES, "property"]))),
  ),
  ...rowsFor("rxjs:", "firstValueFrom lastValueFrom", promises([0, "emitted"])),
  ...rowsFor("rxjs:", "Subject ReplaySubject AsyncSubject", moves()),
  "rxjs:BehaviorSubject": moves([[0], NEW_VALUES]),

  "rxjs:Observable#pipe": pipe,
  "rxjs:Observable#subscribe": notifies(VALUES),
  "rxjs:Observable#toPromise": atMost(0, promises(VALUES)),
  "rxjs:Observable#asObservable": moves([VALUES, NEW_VALUES]),
  "rxjs:Observable#next": moves([[0], VALUES]),
  "rxjs:Observable#getValue": moves([VALUES, ["result"]]),
  ...rowsFor("rxjs:Observable#", "complete error unsubscribe", moves()),
  // The same operator as a method, before RxJS 6.
  ...rowsFor("rxjs:Observable#", "do tap", notifies(VALUES, [VALUES, NEW_VALUES])),
};

/** Whose values a function emits, if it neither keeps nor shows anyone one that it emits. */
export interface Emitter {
  /** Those of the Observable that it is applied to. */
  readonly source?: true;
  /** Those of the Observables that its callback returns. */
  readonly results?: true;
}

const EMITTER_ROWS: readonly (readonly [names: string, Emitter])[] = [
  ["take takeUntil delay retry retryWhen finalize", { source: true }],
  ["catchError", { source: true, results: true }],
  ["switchMap mergeMap concatMap exhaustMap defer", { results: true }],
  ["throwError EMPTY NEVER", {}],
];

export const EMITTERS = new Map(
  EMITTER_ROWS.flatMap(([names, row]) =>
    names
      .split(" ")
      .flatMap((name) => [`rxjs:${name}`, `rxjs/operators:${name}`])
      .map((key) => [key, row] as const),
  ),
);

/** The getter that a BehaviorSubject has beside `getValue()`. */
export const CURRENT_VALUE = "value";

/** The entry point that has the operators in every release, and the release whose root has them too. */
export const OPERATOR_MODULE = { specifier: "rxjs/operators", inRootSince: [7, 2] } as const;

/** The method that applies operators. */
export const COMPOSER = "pipe";
