// A value is followed through everyday libraries, to the uses on the other side and no further.
import { describe, expect, test } from "vitest";
import { COMPILER_OPTIONS, expectLeft, expectRewritten, migrate } from "../support/index.ts";
import { REACT, RXJS } from "../support/libraries.ts";

const CLASSES = `
  class Crate { size = 2; }
  class Gift extends Crate { wrap() { return "gift " + this.size; } }`;
const GIFT = `${CLASSES}
  const gift = Object.setPrototypeOf(new Crate(), Gift.prototype);`;

/** `USE(value)` stands for a use that the rewrite leaves as it is, and then for one that forbids it. */
function testRoutes(program, routes) {
  const using = (code, suffix) =>
    program(code.replace(/USE\(([^()]*(?:\(\w*\))?)\)/g, `$1${suffix}`));
  test.each(Object.entries(routes))("%s", (_name, code) => {
    expectRewritten(using(`console.log(gift.wrap()); ${code}`, ".size"), { by: "static-helpers" });
    expectLeft(using(`gift.wrap(); ${code}`, ".constructor.name"), "class-observed");
  });
}

function testEscapes(program, routes) {
  test.each(Object.entries(routes))("it escapes %s", (_name, code) => {
    expectLeft(program(`console.log(gift.wrap()); ${code}`), "escapes", { unsafe: false });
  });
}

describe("RxJS", () => {
  const program = (code) => ({
    ...RXJS,
    "main.js": `
      const rx = require("rxjs");
      const { of, map, tap, filter, switchMap, BehaviorSubject, Subject } = require("rxjs");
      ${GIFT}
      ${code}`,
  });
  testRoutes(program, {
    "to a function": "of(gift).subscribe((one) => console.log(USE(one)));",
    "to an observer": "of(gift).subscribe({ next(one) { console.log(USE(one)); } });",
    "through operators in turn": `of(gift)
      .pipe(filter((one) => one.size), rx.take(1), map((one) => ({ one })), rx.shareReplay(1))
      .subscribe(({ one }) => console.log(USE(one)));`,
    "into tap": "of(gift).pipe(tap((one) => console.log(USE(one)))).subscribe(() => {});",
    "out of an inner Observable":
      "of(1).pipe(switchMap(() => of(gift))).subscribe((one) => console.log(USE(one)));",
    "out of an inner promise":
      "of(1).pipe(switchMap(async () => gift)).subscribe((one) => console.log(USE(one)));",
    "through the project's own operator": `const boxed = () => (source) => source.pipe(map((one) => [one]));
      of(gift).pipe(boxed()).subscribe(([one]) => console.log(USE(one)));`,
    "into a promise": "rx.firstValueFrom(of(gift)).then((one) => console.log(USE(one)));",
    "through a Subject in a field": `class Store { #gifts = new Subject(); gifts = this.#gifts.asObservable(); add(one) { this.#gifts.next(one); } }
      const store = new Store();
      store.gifts.subscribe((one) => console.log(USE(one)));
      store.add(gift);`,
    "to a current value":
      "const latest = new BehaviorSubject(gift); console.log(USE(latest.value));",
  });
  testEscapes(program, {
    "through an operator with no row": "of(gift).pipe(rx.auditTime(1)).subscribe(() => {});",
    "with its Subject": "const all = new Subject(); all.next(gift); require('other')(all);",
    "into a Subject that is not the project's": "require('other').all.next(gift);",
  });

  test("not past an operator that replaces it", () => {
    const code = `gift.wrap(); of(gift).pipe(map((one) => one.size)).subscribe((text) => console.log(text.constructor.name));`;
    expectRewritten(program(code), { by: "static-helpers" });
  });

  test("an operator with no row may hand it on", () => {
    const code = `gift.wrap(); of(gift).pipe(rx.auditTime(1)).subscribe((one) => console.log(one.constructor.name));`;
    expectLeft(program(code), "escapes");
  });
});

describe("the platform", () => {
  const program = (code) => ({
    "main.js": `const { EventEmitter } = require("node:events"); ${GIFT} ${code}`,
  });
  testRoutes(program, {
    "an emitter": `const bus = new EventEmitter();
      bus.on("sent", (_to, one) => console.log(USE(one)));
      bus.on("lost", (_to, one) => console.log(one.constructor.name));
      bus.emit("sent", "Ada", gift);`,
    "a promise's resolve":
      "new Promise((resolve) => setTimeout(() => resolve(gift))).then((one) => console.log(USE(one)));",
    "resolve as a callback":
      "new Promise((resolve) => Promise.resolve(gift).then(resolve)).then((one) => console.log(USE(one)));",
    "Object.fromEntries":
      "const bySize = Object.fromEntries([gift].map((one) => [one.size, one])); console.log(USE(bySize[2]));",
  });
  testEscapes(program, {
    "with its emitter":
      "const bus = new EventEmitter(); require('other')(bus); bus.emit('sent', gift);",
    "as an error event": "const bus = new EventEmitter(); bus.emit('error', gift);",
    "as a rejection": "new Promise((_resolve, reject) => reject(gift));",
  });
});

describe("React", () => {
  const program = (code) => ({
    ...REACT,
    "main.jsx": `
      const React = require("react");
      const { useState, useMemo, useRef, useCallback, useContext, useEffect } = require("react");
      ${GIFT}
      ${code}
      console.log(React.render(() => <App />));`,
  });
  testRoutes(program, {
    "a prop": `const Row = ({ one }) => <li>{String(USE(one))}</li>;
      const App = () => <ul>{[gift].map((one) => <Row key={one.size} one={one} />)}</ul>;`,
    "spread props": `const Row = (props) => String(USE(props.one));
      const App = () => <Row {...{ one: gift }} />;`,
    "a child": `const Row = ({ children }) => String(USE(children));
      const App = () => <Row>{gift}</Row>;`,
    "a callback that is a prop": `const Picker = ({ onPick }) => String(onPick(gift));
      const App = () => <Picker onPick={(one) => USE(one)} />;`,
    state: `function App() {
      const [one, setOne] = useState(null);
      useEffect(() => setOne(gift), [one]);
      return one && String(USE(one));
    }`,
    "an updater": `function App() {
      const [, setOne] = useState(() => gift);
      setOne((old) => { console.log(USE(old)); return old; });
    }`,
    "a context": `const Gifts = React.createContext(null);
      const Row = () => String(USE(useContext(Gifts)));
      const App = () => <Gifts.Provider value={gift}><Row /></Gifts.Provider>;`,
    "a memo, a ref and a callback": `function App() {
      const ref = useRef(null);
      const show = useCallback(() => String(USE(ref.current)), []);
      ref.current = useMemo(() => gift, [gift]);
      return show();
    }`,
  });
  testEscapes(program, {
    "as a DOM element's prop": "const App = () => <div data-gift={gift} />;",
    "as a dependency's prop":
      "const { Card } = require('other'); const App = () => <Card one={gift} />;",
    "in an element that a dependency is given": `const { Card } = require('other'); const Row = () => null;
      const App = () => <Card><Row one={gift} /></Card>;`,
    "in an element that is read":
      "const Row = () => null; const App = () => (<Row one={gift} />).props.one.size;",
    "to a context's consumer": `const Gifts = React.createContext(gift);
      const App = () => <Gifts.Consumer>{(one) => one.size}</Gifts.Consumer>;`,
  });
});

describe("a private field of a decorated class", () => {
  const program = (decorator, code) => ({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: true },
    }),
    ...Object.fromEntries(
      ["@nestjs/common", "other"].flatMap((name) => [
        [`node_modules/${name}/index.js`, "exports.Injectable = () => () => {};"],
        [`node_modules/${name}/index.d.ts`, "export function Injectable(): ClassDecorator;"],
      ]),
    ),
    "main.ts": `
      import { Injectable } from "${decorator}";
      ${CLASSES}
      @Injectable()
      class Shop {
        private gift: Gift = Object.setPrototypeOf(new Crate(), Gift.prototype);
        label() { return this.gift.wrap(); }
      }
      @Injectable()
      class Till {
        constructor(private readonly shop: Shop) {}
        ring() { ${code} }
      }
      console.log(new Till(new Shop()).ring());`,
  });

  test("stays in a service", () => {
    expectRewritten(program("@nestjs/common", "return this.shop.label();"), {
      by: "static-helpers",
    });
  });

  test("shows where the service is printed", () => {
    expectLeft(program("@nestjs/common", "console.log(this.shop);"), "class-observed");
  });

  const withMethod = (name, code) => {
    const files = program("@nestjs/common", code);
    const method = `${name}() { return this.gift; } label()`;
    return { ...files, "main.ts": files["main.ts"].replace("label()", method) };
  };

  test("leaves by a method only for the callers that name it", () => {
    expectRewritten(withMethod("take", "return this.shop.take().wrap();"), {
      by: "static-helpers",
    });
  });

  test.each([
    ["onModuleInit", "return this.shop.label();"],
    ["take", "return (this.shop as any)[String(Math.PI)]?.();"],
  ])("may leave unseen by `%s` beside `%s`", (name, code) => {
    expect(migrate(withMethod(name, code)).changed).toEqual({});
  });

  test("escapes to an unknown decorator", () => {
    expectLeft(program("other", "return this.shop.label();"), "escapes", { unsafe: false });
  });
});

test("the type argument of a promise follows the object back to its own class", () => {
  const main = `
    class Order { id = 7; }
    class View extends Order { title() { return "Order " + this.id; } }
    const order: View = Object.setPrototypeOf(new Order(), View.prototype);
    void new Promise<View>((resolve) => resolve(order)).then((one) => console.log(one.title()));`;
  const { files } = expectRewritten(main, { by: "static-helpers" });
  expect(files["main.ts"]).toContain("new Promise<Order>");
});
