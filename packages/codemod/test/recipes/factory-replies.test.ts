import { describe, expect, it } from "vitest";
import { expectSameBehaviour } from "../support/index.ts";
import { RXJS } from "../support/libraries.ts";

const AXIOS = {
  "node_modules/axios/package.json": '{ "name": "axios" }',
  "node_modules/axios/index.js": `
    const hooks = [];
    exports.__esModule = true;
    exports.default = {
      interceptors: { response: { use: (hook) => hooks.push(hook) } },
      get: async (text) => hooks.reduce((reply, hook) => hook(reply), { data: JSON.parse(text) }),
    };`,
  "node_modules/axios/index.d.ts": `
    export interface AxiosResponse<T = any> { data: T }
    export class Axios {
      interceptors: { response: { use(hook: (reply: AxiosResponse) => AxiosResponse): void } };
      get<T = any>(url: string): Promise<AxiosResponse<T>>;
    }
    declare const axios: Axios;
    export default axios;`,
};

function requesting(setup, client = "axios") {
  const main = `import axios, { type Axios } from "axios";
    class Stop { name = ""; sign() { return this.name; } }
    const seen: { name: string }[] = [];
    ${setup}
    async function rename(client: Axios) {
      const stop = (await client.get<Stop>('{"name":"elm"}')).data;
      stop.name = "oak";
      console.log(stop.name || stop.sign(), seen.map(({ name }) => name));
    }
    void rename(${client});`;
  return { ...AXIOS, "main.ts": main };
}

const intercepting = (code) =>
  requesting(`axios.interceptors.response.use((reply) => { ${code}; return reply; });`);

describe("a reply", () => {
  const HELD = "unsafe factory no-outside-holder";

  it.each([
    "seen.push(reply.data)",
    "const { data } = reply; seen.push(data)",
    "reply.data = seen[0] = new Stop()",
  ])("may have another holder after an interceptor runs `%s`", (code) => {
    expectSameBehaviour(intercepting(code), HELD);
  });

  it("is new where an interceptor only reads its fields", () => {
    expectSameBehaviour(intercepting("console.log(reply.data.name)"), "safe factory");
  });

  it.each(["{ get }", "new Double()"])("may be the double's own object with `%s`", (double) => {
    const setup = `const get = async () => ({ data: (seen[0] = new Stop()) });
      class Double { get = get; }`;
    expectSameBehaviour(requesting(setup, `${double} as any`), HELD);
  });
});

it.each([
  "axios.get = async () => ({ data: held }) as never;",
  'const stub = (owner: any, key: string) => (owner[key] = async () => ({ data: held })); stub(axios, "get");',
  "axios.interceptors.response.use(() => ({ data: held }));",
  "const last: object[] = []; axios.interceptors.response.use((reply) => (last[0] = reply));",
])("a reply may be held elsewhere after %s", (setup) => {
  expectSameBehaviour(
    requesting(`const held = new Stop(); seen.push(held); ${setup}`),
    "unsafe factory no-outside-holder",
  );
});

describe("a reply of Angular's", () => {
  const ANGULAR = {
    "node_modules/@angular/common/package.json": '{ "name": "@angular/common" }',
    "node_modules/@angular/common/http/index.d.ts": `
      import type { Observable } from "rxjs";
      export class HttpClient { get<T>(url: string): Observable<T> }
      export class HttpResponse<T> { constructor(init: { body?: T; status?: number }) }
      export class TestRequest { flush(body: unknown): void }`,
    "node_modules/@angular/common/http/index.js": `
      let body = { name: "elm" };
      exports.HttpClient = class { get() { return require("rxjs").of(body); } };
      exports.HttpResponse = class { constructor(init) { body = init.body ?? body; } };
      exports.TestRequest = class { flush(given) { body = given; } };`,
    ...RXJS,
    "node_modules/rxjs/package.json": '{ "name": "rxjs", "version": "7.8.1" }',
    "node_modules/rxjs/index.d.ts": `
      type Operator<T, R> = (source: Observable<T>) => Observable<R>;
      export class Observable<T> {
        subscribe(next: (value: T) => void): void;
        pipe<R>(operator: Operator<T, R>): Observable<R>;
      }
      export function map<T, R>(project: (value: T) => R): Operator<T, R>;
      export function tap<T>(look: (value: T) => void): Operator<T, T>;
      export function shareReplay<T>(size: number): Operator<T, T>;
      export function switchMap<T, R>(project: (value: T) => Observable<R>): Operator<T, R>;
      export function catchError<T>(recover: () => Observable<T>): Operator<T, T>;
      export function of<T>(value: T): Observable<T>;`,
    "node_modules/rxjs/operators.d.ts": 'export { map } from "./index";',
    "node_modules/rxjs/operators.js": 'exports.map = require("rxjs").map;',
  };

  it.each([
    ["new TestRequest().flush(held)", "unsafe factory no-outside-holder"],
    ["new TestRequest().flush([held])", "unsafe factory no-outside-holder"],
    ["new HttpResponse({ body: held })", "unsafe factory no-outside-holder"],
    ['new TestRequest().flush({ name: "ash" })', "safe factory"],
    ["new HttpResponse({ status: 204 })", "safe factory"],
    ["({ flush(_: object) {} }).flush(held)", "safe factory"],
  ])("after `%s` is %s", (setup, verdicts) => {
    const main = `import { HttpClient, HttpResponse, TestRequest } from "@angular/common/http";
      class Stop { name = ""; sign() { return this.name; } }
      const held = { name: "elm" };
      ${setup};
      new HttpClient().get<Stop>("/stop").subscribe((stop) => {
        stop.name = "oak";
        console.log(stop.name || stop.sign(), held.name);
      });`;
    expectSameBehaviour({ ...ANGULAR, "main.ts": main }, verdicts);
  });

  const throughHelper = (operator, rest = "") => ({
    ...ANGULAR,
    "main.ts": `import { HttpClient, HttpResponse } from "@angular/common/http";
      import { catchError, type Observable, of, shareReplay, switchMap, tap } from "rxjs";
      class Stop { name = ""; sign() { return this.name; } get size() { return 1; } }
      const seen: any[] = [];
      function retried<T>(again: () => Observable<T>) { return of(1).pipe(switchMap(() => again())); }
      function get<T>(url: string): Observable<T> { return new HttpClient().get<T>(url).pipe(${operator}); }
      retried(() => of(seen));
      ${rest}
      get<Stop>("/stop").subscribe((stop) => console.log(stop.name || stop.sign()));`,
  });
  const RETRY = "catchError(() => retried(() => get<T>(url)))";

  it.each([
    [RETRY, "safe factory"],
    ["catchError(() => retried<T>(() => of(seen[0])))", "unsafe factory no-outside-holder"],
    ["tap((data) => seen.push(data))", "unsafe factory no-outside-holder"],
    ["shareReplay(1)", "unsafe factory no-outside-holder"],
  ])("that a helper pipes through `%s` is %s", (operator, verdicts) => {
    expectSameBehaviour(throughHelper(operator), verdicts);
  });

  it.each([
    ["describe", "safe factory"],
    ["intercept", "unsafe factory no-outside-holder"],
  ])("where a method `%s` keeps a response is %s", (name, verdicts) => {
    const keeper = `class Log { ${name}(event: any) { if (event instanceof HttpResponse) seen.push(event); } }`;
    expectSameBehaviour(throughHelper(RETRY, keeper), verdicts);
  });

  it("gets no data type where another reply gives the class a factory", () => {
    const others = `get<Stop>("/size").subscribe((stop) => console.log(stop.name || stop.size));
      const name = () => get<Stop>("/name").subscribe((stop) => console.log(stop.name));`;
    const verdicts = "unsafe factory member-starts-working, safe factory, safe factory";
    const { files } = expectSameBehaviour(throughHelper(RETRY, others), verdicts, { unsafe: true });
    expect(files["main.ts"]).not.toContain("StopData");
  });

  it.each([
    ["~6.4.0", "rxjs/operators"],
    ["^6.6.0 || ^7.4.0", "rxjs/operators"],
    ["^7.2.0", "rxjs"],
  ])("where the manifest asks for RxJS %s takes `map` from %s", (rxjs, specifier) => {
    const main = `import { HttpClient } from "@angular/common/http";
      import type { Observable } from "rxjs";
      class Stop { name = ""; sign() { return this.name; } }
      const find = (): Observable<Stop> => new HttpClient().get<Stop>("/stop");
      find().subscribe((stop) => console.log(stop.name || stop.sign()));`;
    const manifest = JSON.stringify({ private: true, dependencies: { rxjs } });
    const project = { ...ANGULAR, "package.json": manifest, "main.ts": main };
    const { files } = expectSameBehaviour(project, "safe factory");
    expect(files["main.ts"]).toMatch(new RegExp(`\\bmap\\b.* from "${specifier}";`));
  });

  it.each([
    ["stop.name", "safe factory"],
    ['(stop.name += "!")', "unsafe factory no-outside-holder"],
  ])("with a canned body that is served twice and used as `%s` is %s", (use, verdicts) => {
    const main = `import { HttpClient, HttpResponse } from "@angular/common/http";
      class Stop { name = ""; sign() { return this.name; } }
      const body = { name: "elm" };
      new HttpResponse({ body });
      for (const day of ["Mon", "Tue"])
        new HttpClient().get<Stop>("/stop").subscribe((stop) => console.log(day, ${use} || stop.sign()));`;
    expectSameBehaviour({ ...ANGULAR, "main.ts": main }, verdicts);
  });
});
