// The names that compilers, bundlers and polyfills give the code that they add.

/** TypeScript's and Babel's alias of `this` in an ES5 constructor. */
export const THIS_ALIAS = /^_this\d*$/;

/** Called with `this` first, these run the base constructor. The helpers are Babel's. */
export const SUPER_CALL_HELPER = /^(?:call|apply)$|callSuper|possibleConstructorReturn/;

/** Babel's `_assertThisInitialized` and SWC's `_assert_this_initialized` return `this`. */
export const THIS_HELPER = /^_+(?:assert_?this|this\d*$)/i;

/** With `keepNames`, esbuild wraps a function as `__name(fn, "get")`, which returns it. */
export const KEEP_NAME_HELPER = "__name";

/** What TypeScript, Babel, SWC and polyfills call their helpers, with a bundler's suffix. */
export const INHERITANCE_HELPER =
  /^(?:_+(?:construct|extends|inherits(?:_?loose)?|wrap_?native_?super|wrap_?reg_?exp)|extendStatics)[_$]?\d*$/i;

export const SET_PROTOTYPE_POLYFILL =
  /^(?:[_$]*(?:object|reflect)?set_?proto(?:type)?_?of[_$]?\d*|__proto__)$/i;
