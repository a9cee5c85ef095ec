// The hooks and the context of React. https://react.dev/reference/react
import {
  type FunctionModel,
  type ModelTable,
  rowsFor,
  type Slot,
  type SlotFlow,
} from "./function-model.ts";

/** Each dependency is compared with that of the last render. */
const COMPARES_DEPENDENCIES: FunctionModel = {
  observes: [{ of: [1, "item"], aspect: "identity" }],
};

const STATES: Slot[] = [
  [0, "evaluated"],
  ["result", ".1", "param0", "evaluated"],
];

/** A new state is compared with the old one, and an updater function is given the old one. */
const USE_STATE: FunctionModel = {
  isOpen: true,
  flows: STATES.flatMap((state): SlotFlow[] => [
    [state, ["result", ".0"]],
    [state, ["result", ".1", "param0", "param0"]],
  ]),
  observes: STATES.map((of) => ({ of, aspect: "identity" })),
};

export const REACT_FUNCTIONS: ModelTable = {
  "react:useState": USE_STATE,
  "react:useMemo": {
    ...COMPARES_DEPENDENCIES,
    retains: true,
    calls: [0],
    flows: [[[0, "returned"], ["result"]]],
  },
  "react:useCallback": { ...COMPARES_DEPENDENCIES, retains: true, flows: [[[0], ["result"]]] },
  "react:useRef": {
    retains: true,
    flows: [[[0], ["result", ".current"]]],
    returns: "fresh-object",
  },
  ...rowsFor("react:", "useEffect useLayoutEffect", {
    ...COMPARES_DEPENDENCIES,
    isOpen: true,
    callsLater: [0],
  }),
  "react:createContext": { flows: [[[0], ["result", "emitted"]]], returns: "fresh-instance" },
  "react:useContext": { isOpen: true, flows: [[[0, "emitted"], ["result"]]] },
};

/** `<Theme.Provider value={theme}>`, or since React 19 `<Theme value={theme}>`. */
export const CONTEXT = { maker: "react:createContext", provider: "Provider", prop: "value" };

/** The components that only render their children. */
export const TRANSPARENT_COMPONENTS: ReadonlySet<string> = new Set([
  "react:Fragment",
  "react:StrictMode",
]);

/** The attributes that are for React, and the static property with which it fills in the others. */
export const RESERVED_PROPS = { key: "key", ref: "ref", defaults: "defaultProps" };
