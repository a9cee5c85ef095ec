// Plain data that gets a class with no cast in sight.
import { describe, expect, test } from "vitest";
import { expectMarked } from "../support/lint.ts";

const RULE = "no-false-cast";

const PACKAGES = {
  "node_modules/rxjs/index.d.ts": `
    export type Operator<T, R> = (source: Observable<T>) => Observable<R>;
    export class Observable<T> {
      pipe<A>(a: Operator<T, A>): Observable<A>;
      pipe<A, B>(a: Operator<T, A>, b: Operator<A, B>): Observable<B>;
      map<R>(project: (value: T) => R): Observable<R>;
      subscribe(next: ((value: T) => void) | { next(value: T): void }): void;
    }
    export function map<T, R>(project: (value: T) => R): Operator<T, R>;
    export function retry<T>(): Operator<T, T>;
    export function firstValueFrom<T>(source: Observable<T>): Promise<T>;`,
  "node_modules/@angular/common/http.d.ts": `
    import { Observable } from "rxjs";
    export class HttpClient {
      get<T>(url: string, options: { observe: "response" }): Observable<{ body: T }>;
      get<T = any>(url: string, options?: { responseType: string }): Observable<T>;
    }`,
  "node_modules/axios/index.d.ts": `
    export class Axios { get<T = any, R = { data: T }>(url: string): Promise<R>; }
    export interface AxiosInstance extends Axios { <T>(url: string): Promise<{ data: T }>; }
    declare const axios: AxiosInstance;
    export default axios;`,
  "node_modules/@google-cloud/firestore/index.d.ts": `
    export type DocumentData = { [field: string]: any };
    export class DocumentSnapshot<T = DocumentData> { data(): T; }`,
  "node_modules/@types/web/index.d.ts": `
    interface Body { json(): Promise<any>; }
    interface MessageEvent<T = any> { data: T; }
    declare function fetch(url: string): Promise<Body>;
    declare const port: { onmessage: (event: MessageEvent) => void };`,
};

const HEAD = `
  import { HttpClient } from "@angular/common/http";
  import axios from "axios";
  import { firstValueFrom, map, Observable, retry } from "rxjs";
  class Book {
    title = "";
    constructor(data?: Book) { Object.assign(this, data); }
    cite() { return this.title; }
  }
  interface Loan { book: Book; due: Date }
  declare const http: HttpClient, text: string, book: Book;
  declare function shelve(book: Book): void;
`;

function check(code, { files = {}, options = undefined } = {}) {
  return expectMarked(RULE, HEAD + code, { files: { ...PACKAGES, ...files }, options });
}

describe("sources", () => {
  test.each([
    `const one: «Book» = await (await fetch("")).json();`,
    `const load = (): Promise<Book[]> => fetch("").then((reply) => «reply.json»());`,
    `http.get<«Book[]»>("");`,
    `http.get<«Book»>("", { observe: "response" });`,
    `const load = (): Observable<Book> => «http.get»("").pipe(retry());`,
    `axios.get<«Book»>(""); axios<«Book»>("");`,
    `const { data } = await axios.get(""); shelve(«data»);`,
    `import { DocumentSnapshot } from "@google-cloud/firestore";
     (plain: DocumentSnapshot, converted: DocumentSnapshot<Book>) => [plain.data() as «Book», shelve(converted.data())];`,
    `port.onmessage = ({ data }) => shelve(«data»);`,
    `(event: «MessageEvent<Book>») => event.data;`,
    `import books from "./books.json"; books as unknown as «Book[]»;`,
    `import * as one from "./one.json"; shelve(«one»); (one: Book) => shelve(one);`,
    `import one from "./one.json"; const loan: «Loan» = { one }.one; loan.book.cite();`,
    `declare const require: any; Object.values<Book>(«require»("./books.json")).forEach((one) => one.cite());`,
    `shelve(«Object.assign»({}, book));`,
    `class Novel extends Book { copy(): Novel { return «{ ...this }»; } }`,
    `const copy = «structuredClone»(book); copy.cite();`,
    `const copy = structuredClone(book); (copy as «Book»).cite();`,
  ])("reports %s", (code) => check(code));

  test.each([
    `http.get<Book>("", { responseType: "blob" });`,
    `axios.get<Book, Book>("");`,
    `declare const injector: { get<T>(key: string): T }; injector.get<Book>("");`,
    `namespace own { export declare class HttpClient { get<T>(): T; } } new own.HttpClient().get<Book>();`,
    `declare const reply: { json(): Promise<any> }; const one: Book = await reply.json();`,
    `structuredClone(book).title;`,
    `const books: Book[] = Object.assign([], [book]);`,
    `const byTitle: Record<string, Book> = { ...JSON.parse(text, Object), book };`,
  ])("leaves %s", (code) => check(code));

  test("knows a client by its import where its types are missing", () => {
    const code = `
      import { HttpClient } from "@angular/common/http";
      import { inject } from "@angular/core";
      import ky from "ky";
      import other from "other";
      class Book { cite() {} }
      class Library {
        injected = inject(HttpClient);
        constructor(private http: HttpClient) {}
        load() {
          return [this.http.get<«Book»>(""), this.injected.get<«Book»>(""), ky.get("").json<«Book»>(), other.get<Book>("")];
        }
      }`;
    expectMarked(RULE, code);
  });

  test("takes more from the option", () => {
    const code = `
      declare class Store { read<T>(): Promise<T>; }
      declare class Cache { read<T>(): Promise<T>; }
      declare function decode(): any;
      new Store().read<«Book»>(); new Cache().read<Book>(); shelve(«decode»());`;
    check(code, { options: { sources: ["Store.read", "decode"] } });
  });
});

describe("places", () => {
  test.each([
    `const books: Book[] = []; books.push(«JSON.parse»(text));`,
    `const stored = JSON.parse(text); shelve(«stored.book»);`,
    `for (const row of JSON.parse(text)) shelve(«row»);`,
    `JSON.parse(text).map((row: «Book») => row.title);`,
    `http.get("").subscribe({ next: (one: «Book») => one.title });`,
    `const one: «Book» = await firstValueFrom(http.get(""));`,
    `const books: «Book[]» = [text].map((line) => JSON.parse(line));`,
    `new Promise<Book>((resolve) => resolve(«JSON.parse»(text)));`,
    `(JSON.parse(text) ?? []) as «Book[]»;`,
  ])("reports %s", (code) => check(code));

  test.each([
    `(cached?: Book) => (cached ?? JSON.parse(text)) as Book;`,
    `declare function same<T>(value: T): T; same(structuredClone(book));`,
    `let held = JSON.parse(text); held = book; shelve(held);`,
  ])("leaves %s", (code) => check(code));
});

describe("a copy of a member", () => {
  test.each([
    `class Desk { top!: Book; } class Stall extends Desk { tidy() { shelve(«{ ...this.top }»); } }`,
    `interface Renewal extends Loan {} (one: Readonly<Renewal> & { id: 1 }) => shelve(«{ ...one.book }»);`,
    `type Alias = Loan; (one: { loan: Alias }) => shelve(«{ ...one.loan.book }»);`,
    `(loans: Loan[]) => loans.forEach((one) => shelve(«{ ...one.book }»));`,
    `(one: Loan | { id: 1 }) => "book" in one && shelve(«{ ...one.book }»);`,
    `class Desk { get top(): Book { return book; } } const desk = new Desk(); shelve(«{ ...desk.top }»);`,
    `const a = b.next, b = a.next; shelve(«{ ...a.book }»);`,
  ])("reports %s", (code) => check(code));
});

describe("a place that is read from its annotation", () => {
  test.each([
    `function lend(this: void, id: number, one: Book | undefined) {} lend(1, «{ ...book }»);`,
    `function lend(...books: Book[]) {} lend(book, «{ ...book }»);`,
    `function lend(loan: Partial<Loan>) {} lend({ book: «{ ...book }» });`,
    `type None = null | undefined; let held: Book | None; held = «{ ...book }»;`,
    `class Box<T> { put(item: T) {} } (box: Box<Book>) => box.put(«{ ...book }»);`,
    `class Desk { constructor(top: Book) {} } new Desk(«{ ...book }»);`,
    `async (): Promise<Book> => («{ ...book }»);`,
    `function lend(one: Book | { title: string }) {} lend({ ...book });`,
  ])("judges %s", (code) => check(code));
});

describe("data that is converted", () => {
  test.each([
    `http.get<Book>("").pipe(map((data) => new Book(data)));`,
    `http.get<Book[]>("").pipe(retry(), map((rows) => rows.map((row) => Object.assign(new Book(), row))));`,
    `http.get<Book[]>("").map((rows) => rows.reverse()).map((rows) => rows.map((row) => new Book(row)));`,
    `declare function revive(data: object): Book; (JSON.parse(text) as Book[]).map(revive);`,
    `import { plainToInstance } from "class-transformer"; const rows: Book[] = JSON.parse(text); plainToInstance(Book, rows);`,
    `const { data } = await axios.get<Book>(""); const made = new Book(); made.title = data.title;`,
    `let one: Book = JSON.parse(text); one = new Book(one); one.cite();`,
    `new Book(JSON.parse(text));`,
    `const rows: Book[] = JSON.parse(text);
     for (let at = 0; at < rows.length; at++) { const row = rows[at]; rows[at] = new Book(row); }
     rows.map((row) => row.cite());`,
    `const byId: Record<string, Book> = JSON.parse(text);
     for (const [id, row] of Object.entries(byId)) byId[id] = new Book(row);
     byId.first.cite();`,
    `function revive(data: object) { Object.setPrototypeOf(data, Book.prototype); }
     const one: Book = JSON.parse(text); revive(one); one.cite();`,
  ])("leaves %s", (code) => check(code));

  test.each([
    `const one: «Book» = JSON.parse(text); one.cite(); new Book(one);`,
    `const one: «Book» = JSON.parse(text); Object.assign(one, { title: "" });`,
    `http.get<«Book»>("").pipe(map((one) => one.title));`,
    `http.get<«Book»>("").map((one) => one.title);`,
    `(edited: Book) => http.get<«Book»>("").subscribe((one) => { edited.title = one.title; });`,
  ])("reports %s", (code) => check(code));
});

describe("classes deeper in a shape", () => {
  test.each([
    `const loan: «Loan» = JSON.parse(text); loan.book.cite();`,
    `http.get<«Loan[]»>("").subscribe((loans) => loans.map(({ due }) => due.getTime()));`,
    `(loan: Loan) => «structuredClone»(loan).book.cite();`,
    `const loan: «Loan» = JSON.parse(text); Object.assign(loan, { due: new Date() }); loan.book.cite();`,
    `const page: «{ ids: string[]; books: Book[] }» = JSON.parse(text); page.ids[text.length] = ""; page.books[0].cite();`,
  ])("reports %s", (code) => check(code));

  test.each([
    `const loan: Loan = JSON.parse(text); loan.book.title; loan.due.toString();`,
    `const loan: Loan = JSON.parse(text); Object.assign(loan, { book: new Book(loan.book) }); loan.book.cite();`,
    `const loan: Loan = JSON.parse(text); Reflect.set(loan, "book", new Book(loan.book)); loan.book.cite();`,
    `const loan: Loan = JSON.parse(text); loan.due = new Date(loan.due); loan.due.getTime();`,
    `(loan: Loan) => structuredClone(loan).due.getTime();`,
    `(loan: Loan) => ({ ...loan }).book.cite();`,
  ])("leaves %s", (code) => check(code));
});

describe("generic helpers", () => {
  const files = {
    "api.ts": `
      import { HttpClient } from "@angular/common/http";
      import axios from "axios";
      import { retry } from "rxjs";
      declare const http: HttpClient, cache: Map<string, unknown>;
      export function watch<T>() { return http.get<T>("").pipe(retry()); }
      export const fetchOne = async <T>(): Promise<T> => (await axios.get<T>("")).data;
      export function fetchAll<Key, T>(key: Key): Promise<T[]> { return fetchOne(); }
      export function read<T>(): T { return JSON.parse(""); }
      export function clone<T>(value: T): T { return JSON.parse(JSON.stringify(value)); }
      export function cached<T>(): T { return cache.get("") as T; }
      export function build<T>(type: new () => T): T { return Object.assign(new type(), JSON.parse("")); }
      export function decode<T>(revive?: (data: unknown) => T): T { const data = JSON.parse(""); return revive ? revive(data) : data; }
      export function again<T>(): T { return again<T>(); }`,
  };

  test.each([
    `api.watch<«Book»>();`,
    `api.fetchOne<«Book[]»>();`,
    `api.fetchAll<string, «Book»>("");`,
    `const one: «Book» = api.read();`,
    `«api.clone»(book).cite();`,
    `api.cached<Book>(); api.build<Book>(Book); api.decode<Book>(() => book); api.again<Book>();`,
    `api.watch<Book>().pipe(map((data) => new Book(data)));`,
  ])("judges %s", (code) => check(`import * as api from "./api"; ${code}`, { files }));
});

test("says which field of a reply holds the data", () => {
  const [report] = check(`axios.get<«Book»>("");`);
  expect(report.message).toContain("yields, in `data`, parsed JSON, not a `Book`");
});

test("reads a request's options from a constant, and does not guess those out of sight", () => {
  check(`
    class HttpResponse<T> { body?: T; clone() {} }
    declare function optionsOf(page: number): {};
    const asFile = { responseType: "blob" }, asJson = { responseType: "json" };
    http.get<Book>("", asFile);
    http.get<«Book»>("", asJson);
    http.get<«Book»>("", optionsOf(1));
    http.get<HttpResponse<Book>>("", optionsOf(1));
    http.get<«HttpResponse<Book>»>("");`);
});

test("follows a long chain of constants", () => {
  const chain = Array.from({ length: 1500 }, (_, i) => `const x${i + 1} = x${i};`);
  check(`const x0 = { title: "" }; ${chain.join("\n")} x1500 as «Book»;`);
});

test("reports data that a component takes as a class, and passes over an inline style", () => {
  const code = `${HEAD}
    declare function Cover(props: { book: Book }): null;
    declare global { namespace JSX { interface IntrinsicElements { shelf: { top: Book } } } }
    [<Cover book={«JSON.parse»(text)} />, <shelf top={«JSON.parse»(text)} />, <div style={{ ...JSON.parse(text) }} />];`;
  expectMarked(RULE, code, { file: "main.tsx", files: PACKAGES });
});
