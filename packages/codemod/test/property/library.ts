// A dependency that every program may use as a global. The planner sees only its types.

export const LIBRARY_TYPES = `
declare function spyOn(object: object, name: string): { returns(value: unknown): void };
declare const library: {
  replace(object: object, name: string, value: () => unknown): void;
  trace(object: object): void;
  traceClass(type: Function): void;
  traced: any;
  provide<T>(token: abstract new () => T, type: new () => T): void;
  inject<T>(token: abstract new () => T): T;
  run<T>(callback: () => T): T;
  echo<T>(value: T): T;
  each<T>(values: T[], callback: (value: T) => void): void;
};
`;

export const LIBRARY = `
function spyOn(object, name) {
  return { returns: (value) => void (object[name] = () => value) };
}
var library = (() => {
  const providers = new Map();
  const wrapAll = (from, onto) => {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (name === "constructor" || typeof value !== "function") continue;
      const traced = function (...args) { return console.log("traced"), value.apply(this, args) };
      Object.defineProperty(onto, name, { value: traced, configurable: true, writable: true });
    }
  };
  return {
    replace: (object, name, value) => void (object[name] = value),
    trace: (object) => wrapAll(Object.getPrototypeOf(object), object),
    traceClass: (type) => wrapAll(type.prototype, type.prototype),
    traced: (type) => wrapAll(type.prototype, type.prototype),
    provide: (token, type) => void providers.set(token, type),
    inject: (token) => new (providers.get(token))(),
    run: (callback) => callback(),
    echo: (value) => value,
    each: (values, callback) => values.forEach((value) => callback(value)),
  };
})();
`;
