// Small stand-ins for packages, with the behaviour that their documentation gives. They have no types.

export const RXJS = {
  "node_modules/rxjs/index.js": `
    class Observable {
      constructor(start) { this.start = start; }
      subscribe(to) { this.start((value) => (typeof to === "function" ? to(value) : to.next(value))); }
      pipe(...operators) { return operators.reduce((source, operator) => operator(source), this); }
      toPromise() { return new Promise((resolve) => this.subscribe(resolve)); }
    }
    class Subject extends Observable {
      listeners = [];
      constructor() { super((next) => this.listeners.push(next)); }
      next(value) { for (const listener of this.listeners) listener(value); }
      asObservable() { return new Observable((next) => this.subscribe(next)); }
    }
    exports.Subject = Subject;
    exports.BehaviorSubject = class extends Subject {
      constructor(value) { super(); this.value = value; }
      subscribe(next) { super.subscribe(next); next(this.value); }
      next(value) { super.next((this.value = value)); }
      getValue() { return this.value; }
    };
    const operator = (step) => (source) => new Observable((next) => source.subscribe((value) => step(value, next)));
    exports.of = (value) => new Observable((next) => next(value));
    exports.map = (project) => operator((value, next) => next(project(value)));
    exports.tap = (look) => operator((value, next) => (exports.of(value).subscribe(look), next(value)));
    exports.filter = (test) => operator((value, next) => test(value) && next(value));
    exports.switchMap = (project) => operator((value, next) => {
      const inner = project(value);
      if (inner.then) inner.then(next);
      else inner.subscribe(next);
    });
    exports.catchError = exports.take = exports.shareReplay = exports.auditTime = () => (source) => source;
    exports.distinctUntilChanged = () => {
      let last;
      return operator((value, next) => value !== last && next((last = value)));
    };
    exports.firstValueFrom = (source) => source.toPromise();`,
};

/** `render` renders twice, so that state which is set by the first pass shows in the second. */
export const REACT = {
  "node_modules/react/index.js": `
    const cells = [];
    let next = 0;
    const cell = (make) => (cells[next++] ??= { current: make() });
    const evaluate = (value, old) => (typeof value === "function" ? value(old) : value);
    exports.createElement = (type, props, ...children) => ({
      type,
      props: { ...props, ...(children.length > 0 && { children: children.length > 1 ? children : children[0] }) },
    });
    exports.useState = (initial) => {
      const state = cell(() => evaluate(initial));
      return [state.current, (value) => { state.current = evaluate(value, state.current); }];
    };
    exports.useRef = (initial) => cell(() => initial);
    exports.useMemo = (make) => cell(make).current;
    exports.useCallback = (code) => cell(() => code).current;
    exports.useEffect = (effect) => { effect(); };
    exports.createContext = (value) => {
      const context = { value };
      context.Provider = (props) => ((context.value = props.value), props.children);
      context.Consumer = (props) => props.children(context.value);
      return context;
    };
    exports.useContext = (context) => context.value;
    const text = (node) => {
      if (Array.isArray(node)) return node.map(text).join("");
      if (!node?.type) return String(node ?? "");
      return text(typeof node.type === "function" ? node.type(node.props) : node.props.children);
    };
    exports.render = (App) => [1, 2].map(() => ((next = 0), text(App()))).join();`,
};
