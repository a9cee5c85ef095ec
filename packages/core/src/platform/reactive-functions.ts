// The functions of libraries that put a Proxy around an object, and leave it as `this` in its methods.

export interface ReactiveFunction {
  /** Whether the objects inside the argument get a Proxy too, when they are read. */
  readonly isDeep: boolean;
}

interface ReactiveLibrary {
  readonly packages: readonly string[];
  /** The declaration files of its versions that make no Proxy. */
  readonly without: RegExp;
  readonly functions: ReadonlyMap<string, ReactiveFunction>;
  /** The function that exempts an object. */
  readonly exempting: string;
  /** An object with one of these members is handed back as it is. */
  readonly exemptMember: RegExp;
  /** The function to call instead. */
  readonly shallow: string;
}

/**
 * https://vuejs.org/api/reactivity-core.html. `getTargetType` passes over an object with `__v_skip`
 * or a tag of its own, such as a `Date` or an `Error`. Vue 2.7 defines getters instead of a Proxy.
 */
const VUE: ReactiveLibrary = {
  packages: ["vue", "@vue/reactivity", "@vue/runtime-core"],
  without: /\/vue\/types\//,
  functions: new Map([
    ["reactive", { isDeep: true }],
    ["readonly", { isDeep: true }],
    ["ref", { isDeep: true }],
    ["shallowReactive", { isDeep: false }],
    ["shallowReadonly", { isDeep: false }],
  ]),
  exempting: "markRaw",
  exemptMember: /^(?:__v_skip|__@(?:RawSymbol|toStringTag)@\d+|getTime|stack)$/,
  shallow: "shallowRef",
};

export const REACTIVE_LIBRARIES: readonly ReactiveLibrary[] = [VUE];
