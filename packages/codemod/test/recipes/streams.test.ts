import { expect, test } from "vitest";
import { expectRewritten } from "../support/index.ts";
import { RXJS } from "../support/libraries.ts";

const PACKAGES = {
  ...RXJS,
  "node_modules/rxjs/package.json": '{ "name": "rxjs" }',
  "node_modules/rxjs/index.d.ts": `
    export type Operator<T, R> = (source: Observable<T>) => Observable<R>;
    export class Observable<T> {
      subscribe(next: (value: T) => void): void;
      pipe<A>(first: Operator<T, A>): Observable<A>;
      pipe<A, B>(first: Operator<T, A>, second: Operator<A, B>): Observable<B>;
    }
    export function map<T, R>(project: (value: T) => R): Operator<T, R>;
    export function tap<T>(look: (value: T) => void): Operator<T, T>;`,
  "node_modules/@angular/common/package.json": '{ "name": "@angular/common" }',
  "node_modules/@angular/common/http/index.js": `
    exports.HttpClient = class { get(text) { return require("rxjs").of(JSON.parse(text)); } };`,
  "node_modules/@angular/common/http/index.d.ts": `
    import type { Observable } from "rxjs";
    export class HttpClient { get<T>(url: string): Observable<T>; }`,
};

const requesting = (code) => ({
  ...PACKAGES,
  "main.ts": `import { HttpClient } from "@angular/common/http";
    import { type Observable, tap } from "rxjs";
    class Stop {
      name = "";
      get sign() { return this.name.toUpperCase(); }
      greet() { return "Next: " + this.name; }
    }
    const http = new HttpClient();
    const ELM = '{"name":"elm"}';
    ${code}`,
});

test("a reply of which only fields are read gets the type of its data", () => {
  const code =
    "http.get<Stop>(ELM).pipe(tap((stop) => console.log(stop.name))).subscribe(() => {});";
  const { files } = expectRewritten(requesting(code), { by: "structural-type" });
  expect(files["main.ts"]).toContain("http.get<StopData>(ELM)");
});

const REPAIRED = { by: "factory", printedBefore: "throws TypeError", prints: "Next: elm" };

test("a pipe with type arguments gains one with its operator", () => {
  const code =
    "http.get<Stop>(ELM).pipe<Stop>(tap(() => {})).subscribe((s) => console.log(s.greet()));";
  expect(expectRewritten(requesting(code), REPAIRED).files["main.ts"]).toMatch(
    /\.pipe<Stop, Stop>\(\s*map\(\(data\) => Stop\.fromParsed\(data\)\),\s+tap/,
  );
});

test("a long request gets its pipe on a line of its own", () => {
  const code = `const stop = http.get<Stop>(ELM + "${" ".repeat(160)}");
    stop.subscribe((s) => console.log(s.greet()));`;
  expect(expectRewritten(requesting(code), REPAIRED).files["main.ts"]).toMatch(/\n +\.pipe\(map/);
});

test.each([
  ["Stop[]", "(data) => Stop.fromParsedList(data)"],
  ["Stop[] | null", "data && Stop.fromParsedList(data)"],
  ["(Stop | null)[] | null", "Stop.fromParsedList("],
  ["Stop | null", "data && Stop.fromParsed(data)"],
])("a reply of `%s` may be empty, and is typed as it was", (type, written) => {
  const [text, stop] = type.includes("[") ? ["`[${ELM}]`", "reply?.[0]"] : ["ELM", "reply"];
  const code = `const request = (text: string): Observable<${type}> => http.get<${type}>(text);
    for (const text of [${text}, "null"]) request(text).subscribe((reply) => { if (reply !== null) console.log(${stop}?.greet()); });`;
  const main = expectRewritten(requesting(code), REPAIRED).files["main.ts"];
  expect(main?.replace(/\s+/g, " ")).toContain(written);
});

test("a merge into the reply is assumed not to write a getter's name", () => {
  const code = `http.get<Stop>(ELM).pipe(tap((stop) => { Object.assign(stop, { name: "oak" }); }))
    .subscribe((stop) => console.log(stop.greet()));`;
  expectRewritten(requesting(code), {
    assumes: "member-starts-working",
    printedBefore: "throws TypeError",
    prints: "Next: oak",
  });
});
