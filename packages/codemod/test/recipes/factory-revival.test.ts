// What a false cast's factory revives, and where it is called.
import { describe, expect, it } from "vitest";
import { expectLeft, expectRewritten } from "../support/index.ts";
import { typeErrors } from "../support/run.ts";

const STOP = 'class Stop { name = ""; sign() { return this.name.toUpperCase(); } }';
const REPAIRS = { recipe: "factory", printedBefore: "throws TypeError", prints: "ELM" };

function route(member: string, json: string, use: string) {
  return `${STOP}
    class Route { id = 0; ${member} code() { return this.id; } }
    const route = JSON.parse('${json}') as Route;
    console.log(${use});`;
}

describe("the parts of parsed data", () => {
  it.each([
    ["first = new Stop();", '{"first":{"name":"elm"}}', "route.first.sign()"],
    ["readonly stops: Stop[] = [];", '{"stops":[null,{"name":"elm"}]}', "route.stops[1].sign()"],
    ["ends?: { last: Stop };", '{"ends":{"last":{"name":"elm"}}}', "route.ends?.last.sign()"],
    ["next?: Route; at?: Stop;", '{"next":{"at":{"name":"elm"}}}', "route.next?.at?.sign()"],
    [
      "private at = new Stop(); show() { const { at } = this; return at.sign(); }",
      '{"at":{"name":"elm"}}',
      "route.show()",
    ],
  ])("are revived for `%s`", (member, json, use) => {
    expectRewritten(route(member, json, use), REPAIRS);
  });

  it("are revived by the factory that an earlier run wrote", () => {
    const first = route("at = new Stop();", '{"at":{"name":"elm"}}', "route.at.sign()");
    const { files } = expectRewritten(first, REPAIRS);
    const again = `${files["main.ts"]}\nconsole.log((JSON.parse('{"at":{"name":"oak"}}') as Route).at.sign());`;
    const both = { ...REPAIRS, printedBefore: "ELM\nthrows TypeError", prints: "ELM\nOAK" };
    const result = expectRewritten(again, both).files["main.ts"];
    expect(result.match(/static \w+/g)).toEqual(files["main.ts"].match(/static \w+/g));
  });

  it("may be assigned to a field one by one, and stay absent", () => {
    const main = `${STOP}
      class Route {
        stops: Stop[] = [];
        last?: Stop;
        load(text: string) {
          const saved = JSON.parse(text);
          this.stops = saved.stops;
          this.last = saved.last;
        }
      }
      const route = new Route();
      route.load('{"stops":[{"name":"elm"}]}');
      console.log(route.last?.sign() ?? route.stops[0].sign());`;
    expectRewritten(main, REPAIRS);
  });

  it("gain no key where the data lacks them", () => {
    const use = "route.at?.sign(), route.stops?.[0].sign(), Object.keys(route)";
    expectRewritten(route("at?: Stop; stops?: Stop[];", '{"id":1}', use), { recipe: "factory" });
  });

  it("stay plain where only their fields are read", () => {
    const main = route("at = new Stop();", '{"at":{"name":"elm"}}', "route.at.name");
    expect(expectRewritten(main, { recipe: "factory" }).files["main.ts"]).not.toContain("Stop.");
  });

  it("become a date under an assumption", () => {
    const main = route("on = new Date();", '{"on":"2020-05-01"}', "route.on.getUTCFullYear()");
    expectRewritten(main, { ...REPAIRS, prints: "2020", assumes: "date-revived" });
  });

  it.each([
    ["at: Record<string, Stop> = {};", "route.at.a.sign()", "has-state"],
    ["at = new Stop();", "route.at.sign(), route.at instanceof Stop", "class-observed"],
  ])("keep the report for `%s` and `%s`", (member, use, code) => {
    expectLeft(route(member, '{"at":{"a":{}}}', use), code, { recipe: "factory" });
  });
});

it("leaves data that may be of a subclass which overrides what is called", () => {
  const main = `${STOP} class Halt extends Stop { override sign() { return "halt"; } }
    console.log((JSON.parse(JSON.stringify(new Halt())) as Stop).sign());`;
  expectLeft(main, "unknown-subclass", { recipe: "factory" });
});

describe("an abstract class", () => {
  const FARES = `${STOP}
    abstract class Fare { zone = 0; abstract price(): number; }
    class Single extends Fare { price() { return 2; } }
    class Trip { at = new Stop(); fares: Fare[] = []; legs() { return 1; } }
    declare function show(value: unknown): void;
    const TRIP = '{"at":{"name":"elm"},"fares":[{"zone":1}]}';`;

  it.each([
    "show(JSON.parse(TRIP) as Fare[]);",
    "console.log((JSON.parse(TRIP) as Fare).zone);",
    "const trip = JSON.parse(TRIP) as Trip; console.log(trip.at.sign(), trip.fares[0].price());",
    "const trip = JSON.parse(TRIP) as Trip; console.log(trip.at.sign()); show(trip.fares);",
  ])("gets no factory for `%s`", (use) => {
    const { sites } = expectLeft(FARES + use, "unknown-subclass", { recipe: "factory" });
    expect(sites[0].reason.message).toContain("`Fare` is abstract");
    expect(sites[0].reason.advice).toContain("tag");
  });

  it("stays plain inside revived data, where only its fields are read", () => {
    const use =
      "const trip = JSON.parse(TRIP) as Trip; console.log(trip.at.sign(), trip.fares[0].zone);";
    const { files } = expectRewritten(FARES + use, { ...REPAIRS, prints: "ELM 1" });
    expect(files["main.ts"]).not.toContain("Fare.");
  });

  it("gets a factory for a swap that names its prototype", () => {
    const use =
      "console.log(Object.setPrototypeOf(JSON.parse(TRIP), Fare.prototype) instanceof Fare);";
    expect(expectRewritten(FARES + use, { by: "factory" }).files["main.ts"]).toContain(
      "Fare.from(",
    );
  });
});

it("keeps a literal's fields type-checked", () => {
  const main = `${STOP}
    // @ts-expect-error A name is a string.
    const wrong = { name: 1 } as Stop;
    console.log(({ name: "elm" } as Stop).sign() || wrong.sign());`;
  expect(expectRewritten(main, REPAIRS).files["main.ts"]).toContain("data: Partial<Stop>");
});

describe("a literal with parts", () => {
  const ROUTE = `${STOP}
    class Leg { to?: Stop; km() { return 1; } }
    class Route { id = 0; legs: Leg[] = []; code() { return this.id; } }`;
  const rewritten = (data: string) =>
    expectRewritten(`${ROUTE}\n${data}\nconsole.log(route.legs[0].to?.sign());`, REPAIRS).files[
      "main.ts"
    ];

  it("keeps the fields type-checked at each depth", () => {
    const text = rewritten(
      'const route = { id: 1, legs: [{ to: { name: "elm" } }, {}] } as Route;',
    );
    expect(text).toContain(
      'Route.from({ id: 1, legs: [Leg.from({ to: Stop.from({ name: "elm" }) }), Leg.from({})] });',
    );
    expect(text).not.toContain("unknown");
    expect(typeErrors({ "main.ts": text.replace('name: "elm"', "name: 1") })).not.toEqual([]);
  });

  it("may be an item of a list that is cast", () => {
    const text = rewritten('const [route] = [{ legs: [{ to: { name: "elm" } }] }] as Route[];');
    expect(text).toContain("const [route] = [Route.from({ legs: [Leg.from({");
  });

  it("revives a part that is no literal", () => {
    const data = `const route = { id: 1, legs: JSON.parse('[{"to":{"name":"elm"}}]') } as Route;`;
    expect(rewritten(data)).toContain("Route.from({ id: 1, legs: Leg.fromParsedList(JSON.parse(");
  });

  it("may hold a cast of its own", () => {
    rewritten('const route = { legs: [{ to: { name: "elm" } as Stop }, {}] } as Route;');
  });

  it("makes a date of a string", () => {
    const main = `${STOP} class Trip { at?: Stop; on = new Date(); year() { return this.on.getUTCFullYear(); } }
      console.log(({ on: "2020-05-01" as any, at: {} } as Trip).year());`;
    const { files } = expectRewritten(main, {
      ...REPAIRS,
      prints: "2020",
      assumes: "date-revived",
    });
    expect(files["main.ts"]).toContain('Trip.from({ on: new Date("2020-05-01"');
  });

  it.each(['{ on: "2020-05-01" as any } as Trip', "{ on } as unknown as Trip"])(
    "makes a date of the string in `%s`, which has no other part",
    (cast) => {
      const main = `class Trip { on = new Date(); year() { return this.on.getUTCFullYear(); } }
        const on = "2020-05-01";
        console.log((${cast}).year());`;
      expectRewritten(main, { ...REPAIRS, prints: "2020", assumes: "date-revived" });
    },
  );

  it("is revived as a whole where the class of a part is not exported", () => {
    const { files } = expectRewritten(
      {
        "route.ts": ROUTE.replace("class Route", "export class Route"),
        "main.ts": `import { Route } from "./route";
          const route = { id: 1, legs: [{ to: { name: "elm" } }] } as Route;
          console.log(route.legs[0].to?.sign());`,
      },
      REPAIRS,
    );
    expect(files["main.ts"]).toContain("Route.fromParsed({");
    expect(files["route.ts"].match(/export /g)).toHaveLength(1);
  });

  it("is revived as a whole where a spread may bring a part", () => {
    const data = 'const route = { ...{ legs: [{ to: { name: "elm" } }] }, id: 1 } as Route;';
    expect(rewritten(data)).toContain("Route.fromParsed({ ...");
  });
});

describe("a generic loader", () => {
  const LOADERS = `${STOP}
    function load<T>(text: string): T { return JSON.parse(text) as T; }
    async function get<T>(text: string): Promise<T> { return JSON.parse(text) as T; }
    const ELM = '{"name":"elm"}';`;

  it.each([
    ["console.log(load<Stop>(ELM).sign());", "Stop.from(load<object>(ELM))"],
    [
      "console.log(load<Stop | null>('null')?.sign() ?? load<Stop[]>(`[${ELM}]`)[0].sign());",
      "Stop.fromParsedIfPresent(load<object | null>(",
    ],
    [
      "void (async () => console.log((await get<Stop>(ELM)).sign()))();",
      "(await get<object>(ELM))",
    ],
    ["void get<Stop>(ELM).then((stop) => console.log(stop.sign()));", "Stop.from(stop).sign()"],
  ])("has the factory around its result in `%s`", (use, part) => {
    expect(expectRewritten(`${LOADERS} ${use}`, REPAIRS).files["main.ts"]).toContain(part);
  });

  it.each([
    ["<T extends { name: string }>(text: string): T", "(ELM)"],
    ["<T>(text: string, check: (data: T) => unknown): T", "(ELM, (data) => data.name)"],
  ])("is told the data's fields where it is declared as `%s`", (signature, list) => {
    const main = `${LOADERS} function read${signature} { return JSON.parse(text) as T; }
      console.log(read<Stop>${list}.sign());`;
    expect(expectRewritten(main, REPAIRS).files["main.ts"]).toContain("read<StopData>(");
  });

  it("gets a `then` where its promise is handed on", () => {
    const main = `${LOADERS} const find = () => get<Stop>(ELM);
      void find().then((stop) => console.log(stop.sign()));`;
    expectRewritten(main, { ...REPAIRS, assumes: "settles-later" });
  });
});

describe("a swap", () => {
  it("onto a new instance keeps the defaults inherited", () => {
    const main = `${STOP}
      const stop: Stop = Object.setPrototypeOf({ id: 1 }, new Stop());
      console.log(stop.sign(), Object.keys(stop));`;
    const { files } = expectRewritten(main, { recipe: "factory" });
    expect(files["main.ts"]).toContain("Stop.from({ id: 1 })");
  });

  it("of data or an instance keeps the instance", () => {
    const main = `${STOP}
      for (const isNew of [true, false]) {
        const stop = isNew ? new Stop() : { name: "elm" };
        Object.setPrototypeOf(stop, Stop.prototype);
        console.log(stop instanceof Stop, stop.name);
      }`;
    const { files } = expectRewritten(main, { recipe: "factory" });
    expect(files["main.ts"]).toContain("if (data instanceof Stop) return data;");
  });

  it("stays a revival in a loader that nothing calls", () => {
    const main = `${STOP}
      export function load(saved: { stops: Stop[] }) {
        saved.stops.forEach((stop) => { Object.setPrototypeOf(stop, Stop.prototype); });
        return saved.stops;
      }
      console.log(typeof load);`;
    const { files } = expectRewritten(main, { by: "factory", assumes: "no-outside-holder" });
    expect(files["main.ts"]).toContain("Stop.from(stop)");
  });
});

it("a date that the program parses from data elsewhere is revived with the other parts", () => {
  const members = `first = new Stop(); on = new Date(0);
    load(data: { on: string }) { this.on = new Date(data.on); }`;
  const json = '{"first":{"name":"elm"},"on":"2020-05-01"}';
  const main = route(members, json, "route.first.sign(), typeof route.on");
  expectRewritten(main, { ...REPAIRS, prints: "ELM object", assumes: "date-revived" });
});
