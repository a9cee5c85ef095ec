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
    import { tap } from "rxjs";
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

test("a pipe with type arguments keeps its number of operators", () => {
  const code =
    "http.get<Stop>(ELM).pipe<Stop>(tap(() => {})).subscribe((s) => console.log(s.greet()));";
  const repaired = { by: "factory", printedBefore: "throws TypeError", prints: "Next: elm" };
  expectRewritten(requesting(code), repaired);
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
