import { describe, expect, test } from "vitest";
import { expectMarked, lint, suggested } from "../support/lint.ts";
import { run } from "../support/run.ts";

const RULE = "no-unsafe-downcast";
const FILES = `
  enum Code { Entry, File, Link }
  class Entry {
    kind = "entry";
    name = "";
    parent?: Entry;
    constructor(readonly code = Code.Entry) {}
    isFile() { return false; }
    isEmpty() { return true; }
  }
  class File extends Entry {
    kind = "file";
    size = 3;
    constructor() { super(Code.File); }
    isFile() { return true; }
  }
  class Link extends Entry { kind = "link"; to = ""; constructor() { super(Code.Link); } }
  interface Named { name: string }
  declare function isFile(entry: Entry): entry is File;
  declare function assertFile(entry: Entry): asserts entry is File;
  declare function assert(test: unknown): void;
  declare function giveUp(): never;
  declare function expect(value: unknown): any;
`;
const inFunction = (body) => `${FILES}
  function use(x: Entry, y: Entry, all: Entry[], either: File | Link, i: number) { ${body} }`;

describe("without a check", () => {
  test.each([
    `x as «File»;`,
    `x as unknown as «File | Link | undefined»;`,
    `either as «File»;`,
    `(named: Named) => named as «File»;`,
    `class Plain extends Entry {} x as «Plain»;`,
    `type Alias = File; x as «Alias»;`,
    `class Pipe extends Entry { own() { this as Pipe; } lent(this: Entry) { this as «Pipe»; } }`,
    `<T extends Entry>(t: T) => t as unknown as «File»;`,
    `let later; later = i ? x : "none"; later as «File»;`,
    `let later; later = x as Named; later as «File»;`,
  ])("reports %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });

  test.each([
    `either as Entry;`,
    `(file?: File | null) => file as File;`,
    `(file: Readonly<File>) => file as File;`,
    `x as Named; <T>() => x as T;`,
    `(x as File) = new File();`,
    `(file: File) => { x = file; x as File; };`,
    `(a: any, u: unknown) => [a as File, u as File, typeof u === "object" && (u as File)];`,
    `const made: Entry = new File(); made as File;`,
    `new Entry() as File;`,
    `Object.setPrototypeOf(x, File.prototype); x as File;`,
  ])("leaves %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });
});

describe("with a check", () => {
  test.each([
    `all[i] instanceof File`,
    `all[i].constructor === File`,
    `all[i].constructor.name === "File"`,
    `all[i].kind === "file"`,
    `"file" == all[i]["kind"]`,
    `all[i].code === Code.File`,
    `all[i].isFile()`,
    `"size" in all[i]`,
    `isFile(all[i])`,
    `["file"].includes(all[i].kind)`,
    `i > 0 && all[i].kind === "file"`,
    `all[i].isFile() || all[i] instanceof File`,
    `!(all[i].kind !== "file")`,
  ])("accepts %s", (check) => {
    expectMarked(RULE, inFunction(`if (${check}) all[i] as File; else all[i] as «File»;`));
  });

  test.each([
    `x.kind === "link"`,
    `x.kind === "entry"`,
    `x.code === Code.Link`,
    `x.isEmpty()`,
    `x.name`,
    `x.name === "notes.txt"`,
    `x.code === i`,
    `y.kind === "file"`,
    `x.parent?.kind === "file"`,
    `x.kind === "file" || i > 0`,
  ])("does not accept %s", (check) => {
    expectMarked(RULE, inFunction(`if (${check}) x as «File»;`));
  });

  test.each([
    `x.kind === "file" ? (x as File) : (x as «File»);`,
    `x.kind === "file" && (x as File); x.kind !== "file" || (x as File); x.kind === "file" || (x as «File»);`,
    `if (x.kind !== "file") return; x as File;`,
    `if (x.kind !== "file") throw new Error(); () => x as File;`,
    `if (x.kind !== "file") giveUp(); x as File;`,
    `if (x.kind !== "file") console.log(); x as «File»;`,
    `for (const item of all) { if (!item.isFile()) continue; item as File; }`,
    `while (x.kind === "file") x = (x as File).parent!;`,
    `while (x.kind !== "file") x = x.parent!; x as File;`,
    `switch (x.kind) { case "file": x as File; break; case "link": x as «File»; }`,
    `switch (x.kind) { case "link": case "file": x as «File»; x as File | Link; }`,
    `switch (x.constructor) { case File: return x as File; default: return x as «File»; }`,
    `switch (true) { case x.isFile(): x as File; }`,
    `const { kind } = x; if (kind === "file") x as File;`,
    `const isOne = x.kind === "file"; if (isOne) x as File;`,
    `if (either.constructor !== Link) either as File;`,
    `assertFile(all[i]); all[i] as File;`,
    `assert(x.kind === "file"); x as File;`,
    `expect(x).toBeInstanceOf(File); x as File; expect(y).not.toBeInstanceOf(File); y as «File»;`,
    `(x as any).should.be.instanceof(File); x as File; (y as any).should.not.be.instanceof(File); y as «File»;`,
    `(expect(x.isFile()) as any).to.be.true; x as File; (expect(y.isFile()) as any).not.to.be.true; y as «File»;`,
    `(expect(x.kind === "file") as any).to.be.ok; x as File; (expect(y.isFile()) as any).to.be.false; y as «File»;`,
    `(x.kind as any).should.equal("file"); x as File; (y.kind as any).should.equal("link"); y as «File»;`,
    `(isLink: (e: Entry) => boolean, isBrokenLink: (e: Entry) => boolean) => [isLink(either) || (either as File), isBrokenLink(either) || (either as «File»), isLink(x) || (x as «File»), isLink(y) || (either as «File»)];`,
    `class Row { menu = "row"; } class Tab extends Row { menu = "row.tab"; constructor() { super(); this.menu += ";new"; } }
      (r: Row) => [r.menu.includes("row.tab") && (r as Tab), r.menu.includes("row") && (r as «Tab»), r.menu.startsWith("tab") && (r as «Tab»)];`,
    `all.filter((item) => item.isFile()).map((item) => item as File);`,
    `all.find((item) => item.kind === "file") as File;`,
    `const file = x as File; if (file.kind === "file") return file.size;`,
    `(e: Entry): e is File => Number.isFinite((e as File).size + (x as «File»).size);`,
    `if (x.kind !== "file") x = new File(); x as File;`,
    `x = new File(); x as File;`,
    `(file: File) => { if (!x.isFile()) x = file; x as File; };`,
    `x = new File(); x = y; x as «File»;`,
    `x.kind = "file"; x as «File»;`,
    `const file = x as File; if (file.isFile()) return { file };`,
    `const file = x as «File»; if (i) return { file }; assertFile(file);`,
    `(a: Entry & { matchesFile(to: string): boolean; hasFile(to: string): boolean }) => [a.matchesFile("") && (a as unknown as File), a.hasFile("") && (a as unknown as «File»)];`,
    `x = new File(); () => x as File; function later() { x as «File»; }`,
    `y.parent = new File(); () => y.parent as «File»;`,
    `const $assert = assert; $assert(x.isFile()); x as File;`,
    `(isFunction: (value: unknown) => boolean, a: File | string) => isFunction((a as any).isFile) ? (a as File) : (a as «File»);`,
    `(a: File | { draw(): void }, b: File | { draw?(): void }) => [typeof (a as any).draw === "function" || (a as File), typeof (b as any).draw === "function" || (b as «File»)];`,
    `(slot: { itemKind: string; item: Entry }) => slot.itemKind === "file" ? (slot.item as File) : (slot.item as «File»);`,
    `(slot: { getCodeType(): Code; item: Entry }) => { switch (slot.getCodeType()) { case Code.File: return slot.item as File; case Code.Link: return slot.item as «File»; } };`,
    `(slot: { itemKind: string; item: Entry }) => { if (slot.itemKind === "file") { slot.item = y; slot.item as «File»; } };`,
    `(action: { type: string; payload: Entry; origin: Entry }) => action.type === "save" && [action.payload as File, action.origin as «File»];`,
    `if (x.kind === "file") x.parent as «File»;`,
    `(some: File | readonly File[]) => Array.isArray(some) || (some as File);`,
    `(some: File[] | File[][]) => Array.isArray(some[0]) ? (some as «File[]») : (some as File[]);`,
    `y.name = x.kind; if (y.name === "file") x as File;`,
    `y.name = x.kind; y.name = ""; if (y.name === "file") x as «File»;`,
    `while (x && x.kind !== "file") x = x.parent!; x as File;`,
    `if (typeof x !== "string") x as «File»;`,
    `const file = x as File; assertFile(file); file.size;`,
    `const file = x as «File»; file.size; assertFile(file);`,
    `const file = x as File; if (!file.isFile()) return; file.size;`,
    `if ((x as «File»).size !== undefined) console.log();`,
    `y.parent = x as File; assert(y.parent.isFile());`,
    `let file; file = x as File; if (file.kind !== "file") return; file.size;`,
    `let file; file = x as File; if (!(file instanceof File)) return; file.size;`,
    `let file; for (const one of all) { file = one as «File»; if (file) break; } file.size;`,
    `let file; file = x as «File»; if (file !== undefined) return file.size;`,
    `(x.isFile() ? x : new File()) as File; (x.isFile() ? x : y) as «File»;`,
  ])("follows %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });

  test.each([
    `if (x.kind === "file") { x = y; x as «File»; }`,
    `if (x.kind === "file") { [x] = all; x as «File»; }`,
    `if (x.parent?.kind === "file") { x = y; x.parent as «File»; }`,
    `if (all[i].kind === "file") { i++; all[i] as «File»; }`,
    `const { kind } = x; x = y; if (kind === "file") x as «File»;`,
    `if (x.kind === "file") for (;;) { x as «File»; x = y; }`,
    `if (x.kind === "file") { if (i) { x = y; return; } x as File; }`,
    `if (x.kind === "file") all.map((x) => x as «File»);`,
  ])("minds the assignments in %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });
});

describe("with a sign beside the value", () => {
  test.each([
    `(kind: string, name: string) => [kind === "file" && (x as File), kind === "link" && (x as «File»), name === "file" && (x as «File»)];`,
    `(type: Code) => { switch (type) { case Code.File: return x as File; default: return x as «File»; } };`,
    `(read: () => { type: Code; entry: Entry }) => { const { type, entry } = read(); if (type === Code.File) entry as File; };`,
    `(read: () => Code) => { let type = Code.Entry; type = read(); if (type === Code.File) x as File; };`,
    `const { kind } = y, type = y.kind; if (kind === "file" && type === "file") x as «File»;`,
    `(type: Code) => { if (type === Code.File) { x = y; x as «File»; } };`,
    `(slot: { type: string; payload: File | Link }) => slot.type === "link" || [slot.payload as File, slot.payload as «Link»];`,
    `(slot: { type: string; payload: Entry }) => slot.type === "link" || (slot.payload as «File»);`,
    `(slot: { type: string; payload: Entry }) => { let held = slot.payload; if (slot.type === "save") held as File; };`,
    `(disk: { setup: { type: string }; root(): Entry }) => disk.setup.type === "file" ? (disk.root() as File) : (disk.root() as «File»);`,
    `(setup: { type: string }) => [setup.type === "file" && (x as File), setup.type === "big" && (x as «File»)];`,
    `class Icon { type = ""; } (icon: Icon) => icon.type === "file" && (x as «File»);`,
    `(view: { isFileMode: boolean; isEntryMode: boolean }) => [view.isFileMode && (x as File), view.isFileMode || (x as «File»), view.isEntryMode && (x as «File»)];`,
    `(row: { hasClass(name: string): boolean }) => [row.hasClass("file") && (x as File), row.hasClass("odd") && (x as «File»)];`,
    `(view: { link: boolean; isLink: boolean }) => [view.link || (either as File), view.isLink || (either as File), view.link && (either as «File»), view.link || (x as «File»)];`,
    `(kind: string) => [kind === "file" && (all as File[]), kind === "link" && (all as «File[]»), y.kind === "file" && (all as «File[]»)];`,
    `class Tab { #entry = x; other = y; get entry() { return this.#entry; } get canSave() { return !!i && this.#entry instanceof File; } get canClose(): boolean { return !i || this.canClose || this.#entry instanceof File; } }
      (tab: Tab, next: Tab) => [tab.canSave && (tab.entry as File), tab.canSave || (tab.entry as «File»), tab.canSave && (tab.other as «File»), tab.canSave && (next.entry as «File»), tab.canClose && (tab.entry as «File»)];`,
    `class Pipe extends Entry { close() {} } class Tap extends Pipe {} (a: Pipe | Link) => (a as any).close && [(a as Tap).close(), (a as «Tap»).name];`,
    `class Pipe { close() {} } (a: { close?(): void } | readonly Link[]) => Array.isArray(a) || (a as «Pipe»).close();`,
    `class Pipe extends Entry { readonly depth = 0; } [(x as any).depth && (x as «Pipe»), (x as any).size && (x as File)];`,
    `class Tab { entry = x; holds(type: Function) { return this.entry instanceof type; } canSave() { return this.entry instanceof File; } async canLoad() { return this.entry instanceof File; } }
      (tab: Tab) => { const old = tab.entry; tab.entry = y;
        return [tab.holds(Link) && (tab.entry as «File»), tab.canSave && (tab.entry as «File»), tab.canLoad() && (tab.entry as «File»), tab.canSave() && [tab.entry as File, old as «File»]]; };`,
    `(reply: { type: string; data: Entry[] }) => { if (reply.type === "done") reply.data as «File[]»; for (const { kind } of all) if (kind === "file") all as «File[]»; };`,
    `class NullEntry extends Entry {} (a: NullEntry | File, isNull: (e: unknown) => boolean) => isNull(a) || (a as «File»);`,
    `class Pin extends Entry { at = i; readonly side = "left"; } [(x as any).at === 1 && (x as Pin), (x as any).at !== 1 && (x as «Pin»), (x as any).at === i && (x as «Pin»), (x as any).side === "right" && (x as «Pin»), x.name === "home" && (x as «Pin»)];`,
    `interface View extends Omit<Link, "to"> { to: null } (test: (e: unknown) => e is Link | View, isLink: (e: unknown) => e is Link | Named, a: Link | View | File, b: Link | Named | string) => [test(a) && (a as Link), isLink(b) && (b as «Link»)];`,
    `(link?: Link) => link || (either as «File»);`,
    `(slots: { head: { type: Code }; item: Entry }[]) => {
      const files = slots.filter((slot) => slot.head.type === Code.File), links = slots.filter((slot) => slot.head.type === Code.Link);
      return [files.map((slot) => slot.item as File), files.map((slot) => slot.item) as File[], links.map((slot) => slot.item as «File»), links.map((slot) => slot.item) as «File[]»]; };`,
    `all.filter((item) => item.kind === "file").map((item) => item.parent as «File»);`,
    `if (y.isFile() || isFile(y)) x as «File»; if (x.isFile()) x.parent as «File»;`,
    `class Tab { entry = x; open(kind: string) { this.entry = y; } log(kind: string) {} reset() { this.entry = new File(); }
      use() { this.open("file"); this.entry as File; this.open("link"); this.entry as «File»; this.log("file"); this.entry as «File»; this.reset(); this.entry as File; } }`,
  ])("judges %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });

  test("does not quote a type that has no name", () => {
    const body = `(item: { name: string }) => item as File;`;
    expect(lint(RULE, inFunction(body))[0].message).toContain("may be some other object rather");
  });

  test("does not name a class that a check has ruled out", () => {
    const body = `class Pipe extends Entry {}
      (slot: { type: string; payload: File | Link | Pipe }) => slot.type === "file" || (slot.payload as Pipe);`;
    expect(lint(RULE, inFunction(body))[0].message).toContain("may be a `Link` rather");
  });
});

test("knows a value by the key of an instance", () => {
  const code = `
    class Doc { id = 0; schemaName = ""; colour = ""; }
    class Invoice extends Doc { pay() {} }
    enum Model { SalesInvoice, InvoiceItem }
    declare function get(key: unknown): Doc;
    (x: Doc, doc: Doc, known: Invoice) => {
      [x.id === known.id && (x as Invoice), x.id === doc.id && (x as «Invoice»), x.colour === known.colour && (x as «Invoice»)];
      [get(known.schemaName) as Invoice, get(doc.schemaName) as «Invoice», get(known.id) as «Invoice»];
      x = get(Model.SalesInvoice); x as Invoice;
      x = get(Model.InvoiceItem); x as «Invoice»;
    };`;
  expectMarked(RULE, code);
});

test("leaves what is asked for by its class", () => {
  const code = `
    enum Kind { Wall, Floor }
    class Tile { static typeName = "tile"; }
    class WallTile extends Tile { static typeName = "wall"; static size = 1; hit() {} }
    declare function get(key: unknown): Tile;
    declare function list(key: unknown): Tile[];
    declare function create(key: unknown): Tile;
    declare const Types: { wall: 1; floor: 2 };
    (byKind: Tile[][], kind: Kind) => {
      const wall = get(Kind.Wall), floor = get(Kind.Floor);
      return [
        get(WallTile) as WallTile, get(Tile) as «WallTile»,
        get(WallTile.typeName) as WallTile, get(Tile.typeName) as «WallTile», get(WallTile.size) as «WallTile»,
        wall as WallTile, floor as «WallTile»,
        get("wall-tile") as WallTile, get("wall") as «WallTile»,
        create("wall") as «WallTile», create({ type: "wall" }) as «WallTile»,
        get(Types.wall) as WallTile, get(Types.floor) as «WallTile»,
        list(WallTile)[0] as WallTile, byKind[Kind.Wall] as WallTile[], byKind[kind] as «WallTile[]»,
      ];
    };`;
  expectMarked(RULE, code);
});

test.each([
  `(files: Set<File>) => [files.delete(x as File), files.add(x as «File»)];`,
  `(files: File[]) => [files.includes(x as File), files[0] === (x as File), (x as «File»).size === 1];`,
  `(own: { has(file: File): boolean }) => own.has(x as «File»);`,
  `(sizes: Map<File, number>) => { const a = x as File, b = y as «File»; return [sizes.get(a), sizes.get(b), b.size]; };`,
])("leaves a value that is only compared in %s", (body) => {
  expectMarked(RULE, inFunction(body));
});

test.each([
  `(a: File | string) => { a as «File»; if (typeof a !== "string") a as File; };`,
  `class Tab { held: File | string = ""; use() { this.held as «File»; if (typeof this.held === "object") this.held as File; } }`,
  `class Tab { held: Entry = x; isLoaded(): this is { held: File } { return true; } use() { return this.isLoaded() ? (this.held as File) : (this.held as «File»); } }`,
  `class Box<T> { held!: T; } class Files extends Box<File> { use() { this.held as File; } } class Entries extends Box<Entry> { use() { this.held as «File»; } }`,
])("takes the narrowed type where the declared one is wider in %s", (body) => {
  expectMarked(RULE, inFunction(body));
});

test.each([
  `(seen: Map<Entry, Entry>) => { if (seen.has(x)) return seen.get(x) as File; seen.set(x, new File()); return seen.get(y) as «File»; };`,
  `(seen: Map<Entry, Entry>) => { seen.set(x, new File()); if (i) seen.set(x, y); return seen.get(x) as «File»; };`,
])("leaves what its own function stored in %s", (body) => {
  expectMarked(RULE, inFunction(body));
});

test.each([
  `[new File(), x.name && new File(), i && new File()].filter(Boolean) as File[];`,
  `[new File(), i > 0 && new File()].filter((item) => item) as File[];`,
  `[new File(), x.name].filter(Boolean) as «File[]»;`,
  `all.filter(Boolean) as «File[]»;`,
])("knows what a test of truth drops in %s", (body) => {
  expectMarked(RULE, inFunction(body));
});

test("an array's item is not proved by the literal that it started as", () => {
  expectMarked(RULE, inFunction(`const both = [new File(), x]; both[0] as «File»;`));
});

test("reads the methods that tell a class", () => {
  const code = `
    class View { getType() { return String(this); } getTitle() { return ""; } hasDrag() { return Math.random() > 0; } }
    class DraggableView extends View { drag() {} }
    declare function expect(value: unknown): any;
    (x: View) => { const view = x as DraggableView; expect(view.getType()).toBe("draggable"); view.drag(); };
    (x: View) => { const view = x as «DraggableView»; expect(view.getTitle()).toBe("Inbox"); view.drag(); };
    (x: View) => [x.hasDrag() && (x as DraggableView), x.hasDrag() || (x as «DraggableView»)];`;
  expectMarked(RULE, code);
});

test("follows a stream's filter", () => {
  const imports = `import { filter, map, startWith, take } from "rxjs";
    interface Stream { pipe(...operators: unknown[]): Stream; subscribe(next: (entry: Entry) => void): void }
    declare const stream: Stream;`;
  const body = `
    const isOne = (item: Entry) => item.isFile();
    stream.pipe(filter(isOne), take(1)).subscribe((item) => item as File);
    stream.pipe(map((item: Entry) => item as «File»), filter(isOne), map((item: Entry) => item as File));
    stream.pipe(filter(isOne), map(() => y)).subscribe((item) => item as «File»);
    stream.pipe(filter(isOne), startWith(y)).subscribe((item) => item as «File»);
    stream.pipe(filter((item: Entry) => item.name)).subscribe((item) => item as «File»);`;
  expectMarked(RULE, imports + inFunction(body));
});

test("takes a flag that the class fixes for a check, though it is named like a state", () => {
  const code = `
    class Block { readonly rendered: boolean = false; selected = false; }
    class SvgBlock extends Block { readonly rendered = true; selected = true; draw() {} }
    (x: Block) => [x.rendered && (x as SvgBlock), x.selected && (x as «SvgBlock»)];`;
  expectMarked(RULE, code);
});

test("trusts a library's `clone` for the library's own classes", () => {
  const files = {
    "notes.d.ts": "export class Note { clone(): Note } export class Chord extends Note { x: 1 }",
  };
  const code = `import { Chord, Note } from "./notes";
    class Trill extends Note { play() {} }
    (note: Note, chord: Chord, trill: Trill) => [chord.clone() as Chord, note.clone() as «Chord», trill.clone() as «Trill»];`;
  expectMarked(RULE, code, { files });
});

test("leaves a test's partial object, and its mock class", () => {
  const code = (type) => `${FILES} class MockFile { name = ""; }
    (some: Partial<File>, mock: MockFile, made: { name: string }) => [some as ${type}, made as ${type}, mock as ${type}];`;
  expectMarked(RULE, code("«File»"));
  expectMarked(RULE, code("File"), { file: "a.test.ts" });
});

test("leaves a test that takes back its mock", () => {
  const code = (type) =>
    `${FILES} class MockFile extends File {} (x: Entry) => [x as ${type}, x as «Link»];`;
  expectMarked(RULE, code("«MockFile»"));
  expectMarked(RULE, code("MockFile"), { file: "a.test.ts" });
});

test("takes a copy of a package's typings for the package's class", () => {
  const files = { "driver.d.ts": "export class Client { open(): void; close(): void }" };
  const code = (keyword, type) => `import * as driver from "./driver"; ${keyword} class Client {}
    (client: Client) => client as unknown as ${type};`;
  expectMarked(RULE, code("declare", "driver.Client"), { files });
  expectMarked(RULE, code("", "«driver.Client»"), { files });
});

describe("a collection", () => {
  test.each([
    `all as «File[]»;`,
    `all as unknown as «readonly File[]»;`,
    `[all] as «File[][]»;`,
    `new Set(all) as «Set<File>»;`,
    `(byName: Map<string, Entry>) => byName as «Map<string, File>»;`,
    `(later: Promise<Entry[]>) => later as «Promise<File[]>»;`,
    `all.filter((item) => item.name) as «File[]»;`,
    `all.filter((item) => item.isFile()).concat(x) as «File[]»;`,
    `if (all.some((item) => item.isFile())) all as «File[]»;`,
    `if (all.every((item) => item.isFile())) { all = [x]; all as «File[]»; }`,
    `const found: Entry[] = []; found.push(x); found as «File[]»;`,
    `[new File(), x] as «File[]»;`,
    `all.filter((item) => { if (i) return true; return item.isFile(); }) as «File[]»;`,
    `let files = all.filter((item) => item.isFile()); if (i) files = all; files as «File[]»;`,
    `if (all[0] instanceof File) all as «File[]»;`,
    `(mixed: (File | Link)[]) => mixed[0] instanceof File && (mixed as «File[]»);`,
    `(pair: [File, Entry]) => { const [, a] = pair as «File[]», [b, ...c] = pair as «File[]»; };`,
    `for (const item of all) if (!item.isFile()) continue; all as «File[]»;`,
    `for (const item of all) if (item.isFile()) return; all as «File[]»;`,
    `for (const item of [x]) assertFile(item); all as «File[]»;`,
    `const some: Entry[] = [new File()]; some.push(x); some[1] as «File»;`,
  ])("is reported in %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });

  test.each([
    `[] as File[]; (a: any[], u: unknown) => [a as File[], u as File[]];`,
    `(files: (File | undefined)[]) => files as File[];`,
    `(files: File[] | string) => files as Entry[];`,
    `all.filter((item) => item.kind === "file").slice(1) as File[];`,
    `const isOne = (item: Entry) => item.isFile(); all.filter(isOne) as File[];`,
    `const files = all.filter((item) => item.isFile()); new Set([...files]) as Set<File>;`,
    `if (all.every((item) => item.isFile())) { all as File[]; all[0] as File; }`,
    `if (all.some((item) => !item.isFile())) return; for (const item of all) item as File;`,
    `(set: Set<Entry>) => [...set].every((item) => item.isFile()) && (set as Set<File>);`,
    `if (x.isFile()) [x, new File()] as File[];`,
    `all.filter((item) => { if (!item.isFile()) return false; return i > 0; }) as File[];`,
    `let files = all.filter((item) => item.isFile()); files as File[];`,
    `(some: File[] | Link[]) => (some[0] instanceof File ? (some as File[]) : (some as Link[]));`,
    `(pair: [File | null, number]) => { const [file] = pair as unknown as File[]; };`,
    `for (const item of all) if (!item.isFile()) return; all as File[]; all[i] as File;`,
    `for (const item of all) assertFile(item); for (const item of all) item as File;`,
  ])("is left in %s", (body) => {
    expectMarked(RULE, inFunction(body));
  });
});

test("knows a copy that has the class of its original", () => {
  const code = `
    class Pen {
      twin(): Pen { return Object.assign(Object.create(Object.getPrototypeOf(this)), this); }
      copy(): Pen { const copy = new (this.constructor as typeof Pen)(); return copy; }
      again(): Pen { return this.copy(); }
      static make(): Pen { return new this(); }
    }
    class Quill extends Pen { dip() {} }
    class Pens extends Array<Pen> { cap() {} }
    (quill: Quill, pen: Pen, pens: Pens) => [
      quill.twin() as Quill, quill.again() as Quill, Quill.make() as Quill, pens.slice() as Pens,
      pen.copy() as «Quill», Pen.make() as «Quill», pens.toSorted() as «Pens»,
    ];`;
  expectMarked(RULE, code);
});

test("leaves a cast that only picks an overload", () => {
  const code = `${FILES}
    declare function open(file: File): void;
    declare function open(path: string): void;
    (a: File | string, b: File | Link) => [open(a as File), open(b as «File»)];`;
  expectMarked(RULE, code);
});

test("leaves a parameter whose overload another argument has told", () => {
  const code = `${FILES}
    function move(from: File, to: File, mode: number): void;
    function move(from: string, to: string, mode: number): void;
    function move(from: File | string, to: File | string, mode: number) {
      if (from instanceof File) to as File;
      if (arguments.length === 3) to as File;
      if (mode > 0) to as «File»;
    }
    (from: Entry, to: Entry) => from instanceof File && (to as «File»);`;
  expectMarked(RULE, code);
});

test("takes a comparison with a static of the class for a check", () => {
  const code = `
    class Tile { static label = "tile"; static size = ""; statics = Tile; }
    class Wall extends Tile { static label = "wall"; hit() {} }
    (x: Tile) => [
      x.statics.label === Wall.label && (x as Wall),
      x.statics.label === Tile.label && (x as «Wall»),
      x.statics.label === Wall.size && (x as «Wall»),
    ];`;
  expectMarked(RULE, code);
});

test("leaves a test's literal that it reaches through a table", () => {
  const code = (type) => `${FILES} [{ entry: { name: "" } }].map((row) => row.entry as ${type});`;
  expectMarked(RULE, code("«File»"));
  expectMarked(RULE, `${code("File")} (x: Entry) => x as «File»;`, { file: "a.test.ts" });
});

test.each([
  [`[...all] as File[];`, "Check what it holds first"],
  [`x as File | Link;`, "`x` may be an `Entry` rather than a `File` or a `Link`. Check"],
  [
    `class Unary extends Entry {} class S3 extends Entry {} x as Unary | S3;`,
    "a `Unary` or an `S3`",
  ],
  [
    `(id: File | (string & { brand: "a name that is too long to quote" })) => id as File;`,
    "something else",
  ],
  [
    `class Blob { size = 1; } class Dir { read() {} }
     (one: Blob | Dir | File) => { const file = one as File; return one instanceof Dir ? 0 : file.size; };`,
    "may be a `Blob` rather than a `File`. ",
  ],
  [`(thing: Object) => thing as File;`, "may be some other object rather"],
  [
    `(some: Pick<Entry, "kind" | "name" | "parent" | "isEmpty">) => some as File;`,
    "may be some other object rather",
  ],
  [`(named: Named) => { const file = named as File; return file.size; };`, "then `size` may be"],
  [`const file = x as File; file.name;`, "rather than a `File`. Check"],
  [
    `class Note extends Entry { private a = 1; #b = 1; text = ""; } x as Note;`,
    "and then `text` is missing",
  ],
  [
    `class Blob { size = 1; } class Dir { read() {} } (one: Blob | Dir | File) => (one as File).size;`,
    "may be a `Dir` rather than a `File`, and then `size`",
  ],
  [`(x as File).size ?? 0;`, "Give it a type that says what it is."],
  ["all.at(\n  i,\n) as File;", "`all.at(i)` may be"],
  ["(find: (name: string) => Entry) => find(`a`) as File;", "`` find(`a`) `` may be"],
  [`all as File[];`, "`all` may hold an `Entry` rather than a `File`, and then `size` is missing"],
  [`(named: Named) => (named as File).size;`, "`size` may be missing at run time. Give it a type"],
  [`class Note extends Entry { toString() { return ""; } } x as Note;`, "a `Note`. Check"],
])("says only what is so of %s", (body, words) => {
  expect(lint(RULE, inFunction(body))[0].message).toContain(words);
});

test("leaves a test that takes back its own version of a class", () => {
  const code = (type) => `${FILES}
    class TestEntry extends Entry { reset() {} } class TestRun extends Entry { start() {} }
    (x: Entry, named: Named) => [x as ${type}, x as «TestRun», named as «TestEntry»];`;
  expectMarked(RULE, code("«TestEntry»"));
  expectMarked(RULE, code("TestEntry"), { file: "a.spec.ts" });
});

test("knows the class that is left where a tag has no other value", () => {
  const code = (members, type) => `enum Mode { ${members} }
    class Plan { readonly mode: Mode = Mode.Fixed; }
    class Rolling extends Plan { readonly mode: Mode = Mode.Rolling; days = 1; }
    (plan: Plan) => plan.mode === Mode.Fixed ? plan as «Rolling» : plan as ${type};`;
  expectMarked(RULE, code("Fixed, Rolling", "Rolling"));
  expectMarked(RULE, code("Fixed, Rolling, Open", "«Rolling»"));
});

test.each([
  `class Cat { kind = "cat" as const; } class Wolf { kind = "dog" as const; }
   class Dog { kind = "dog" as const; bark() {} }
   (one: Cat | Dog | Wolf) => one.kind !== "cat" && (one as «Dog»).bark();`,
  `class Job { status: "open" | "done" = "open"; }
   class Cached extends Job { status: "open" | "done" = "done"; hit() {} }
   (job: Job) => job.status !== "open" && (job as «Cached»).hit();`,
])("takes no value that others may have for the one that is left: %#", (code) => {
  expectMarked(RULE, code);
});

describe("hard input", () => {
  test.each([
    `class Tree<T> { next!: Tree<Tree<T>>; } class Oak<T> extends Tree<Oak<T[]>> {} (t: Tree<1>) => t as unknown as «Oak<1>»;`,
    `type A = B; type B = A | A[]; (x: Entry) => x as A;`,
    `class P extends Q {} class Q extends P {} (p: P) => p as Q;`,
    `const a: Entry = b, b: Entry = a; a as File;`,
    `import { Gone } from "absent"; (x: Entry, gone: Gone) => [x as Gone, gone as File];`,
    `(x: Entry) => { if (${Array(400).fill("x.name").join(" || ")}) x as «File»; };`,
    `(x: Entry) => { switch (x.name) { ${Array.from({ length: 3000 }, (_, i) => `case "${i}":`).join(" ")} x as «File»; } };`,
  ])("ends on case %#", (code) => {
    expectMarked(RULE, FILES + code);
  });
});

test("knows a base method that hands back `this`", () => {
  const code = `
    class Query { where(): Query { return this; } copy(): Query { return new Query(); } }
    class Paged extends Query {
      where() { return super.where() as Paged; }
      copy() { return super.copy() as «Paged»; }
    }`;
  expectMarked(RULE, code);
});

test("knows a base method that hands back what the class's own override makes", () => {
  const code = `
    abstract class Query { abstract clone(): Query; limit(): Query { const copy = this.clone(); return copy; } }
    abstract class Paged extends Query { abstract clone(): Paged; limit() { return super.limit() as Paged; } }
    abstract class Sorted extends Query { limit() { return super.limit() as «Sorted»; } }`;
  expectMarked(RULE, code);
});

test("does not take a declaration file's list of members for complete", () => {
  const files = { "notes.d.ts": "export class Note {} export class Chord extends Note { x: 1 }" };
  const code = `import { Chord, Note } from "./notes"; (note: Note) => note as Chord;`;
  expect(lint(RULE, code, { files })[0].message).toContain("`x` may be missing");
});

test("reads JSDoc casts", () => {
  const code = `
    /** @import { Entry, File } from "./files" */
    /** @param {Entry} x */
    const size = (x) => x.isFile() ? /** @type {File} */ (x).size : /** @type {«File»} */ (x).size;`;
  const files = { "files.ts": `${FILES} export { Entry, File };` };
  expectMarked(RULE, code, { file: "main.js", files });
});

test("names the member that would be missing", () => {
  const [report] = lint(RULE, inFunction(`(x as File).size;`));
  expect(report.message).toContain(
    "`x` may be an `Entry` rather than a `File`, and then `size` is",
  );
});

test("quotes a chain that is broken across lines as one", () => {
  const [report] = lint(RULE, inFunction("all\n  .slice(1)\n  .pop() as File;"));
  expect(report.message).toContain("`all.slice(1).pop()` may be");
});

test("names no missing member where the one that is read is there", () => {
  expect(lint(RULE, inFunction("(x as File).name;"))[0].message).toBe(
    "By its type, `x` may be an `Entry` rather than a `File`. Check it first, or give it a truer type.",
  );
});

test("leaves a cast to a data class, unless the value is typed as a class or an option asks", () => {
  const code = `class Row { id = 0; } class Cell extends Row { text = ""; }
    (rows: Row[], either: Cell | string) => [rows as «Cell[]», either as «Cell»];`;
  expectMarked(RULE, `${code} (data: { id: number }) => data as Cell;`);
  const options = { checkDataClasses: true };
  expectMarked(RULE, `${code} (data: { id: number }) => data as «Cell»;`, { options });
});

test("takes its options", () => {
  const code = inFunction(`x as Link; x as «File»; (u: unknown) => u as «File»;`);
  expectMarked(RULE, code, { options: { allow: ["Link"], checkUntyped: true } });
});

describe("the suggested guard", () => {
  const calls = `console.log(size(new File())); console.log(size()); console.log(size(new Link()));`;

  test("throws for another class, and passes what the cast allows", () => {
    const code = `${FILES}
      function size(x?: Entry) {
        // Bytes.
        return (x as File | undefined)?.size;
      } ${calls}`;
    expect(run(code)).toBe("3\nundefined\nundefined");
    const [guarded] = suggested(RULE, code);
    expect(run(guarded)).toBe(
      "3\nundefined\nthrows TypeError: Expected x to be an instance of File",
    );
    expect(lint(RULE, guarded)).toEqual([]);
  });

  test.each([
    `i > 0 && (x as File);`,
    `if (i) x as File;`,
    `all.map((item) => item as File);`,
    `all.pop() as File;`,
  ])("is not offered for %s", (body) => {
    expect(lint(RULE, inFunction(body))).toHaveLength(1);
    expect(suggested(RULE, inFunction(body))).toEqual([]);
  });
});
