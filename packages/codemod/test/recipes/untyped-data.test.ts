// A class of fields that describes a reply is never checked for. The cast says what it reads.
import { expect, test } from "vitest";
import { expectLeft, expectRewritten } from "../support/index.ts";

const WIRE = `
export class Reply {
  constructor(readonly id: string, readonly result: {}) {}
}
export class PriceReply extends Reply {
  declare readonly currency: string;
  constructor(override readonly id: string, override readonly result: { cents: number }) {
    super(id, result);
  }
}
export class DayReply extends Reply {
  constructor(id: string, override readonly result: { day: Date }) { super(id, result); }
}
export function send<T = Reply>(): Promise<T> {
  const message = JSON.parse('{"payload":{"id":"a","currency":"EUR","result":{"cents":5,"day":1}}}');
  return new Promise((resolve) => resolve(message["payload"]));
}
export const fallbacks = [new PriceReply("", { cents: 0 }), new DayReply("", { day: new Date(0) })];
`;
const onReply = (body) => `${WIRE}send().then((reply) => { ${body} });`;

test.each([
  [
    "a field that the class narrows",
    "const result = (reply as PriceReply).result; console.log(result.cents);",
    'const result = reply.result as PriceReply["result"];',
  ],
  [
    "a member of that field",
    "console.log((reply as PriceReply).result.cents);",
    '(reply.result as PriceReply["result"]).cents',
  ],
  [
    "an optional chain",
    "console.log((reply as PriceReply)?.result.cents);",
    '(reply as Reply & Pick<PriceReply, "result">)?.result.cents',
  ],
  [
    "several fields",
    "const price: PriceReply = reply as PriceReply; console.log(price.id, price.result.cents, price.currency);",
    'price: Reply & Pick<PriceReply, "result" | "currency"> =',
  ],
  ["a field that is only declared again", "console.log((reply as PriceReply).id);", "(reply.id)"],
])("only types change for %s", (_name, body, written) => {
  const { files } = expectRewritten(onReply(body), { by: "structural-type" });
  expect(files["main.ts"]).toContain(written);
});

test("only types change for the replies of several requests", () => {
  const main = `${WIRE}
    Promise.all([send(), send()]).then(async ([first]) => {
      const second = await send();
      console.log((first as PriceReply).result.cents, (second as PriceReply).result.cents);
    });`;
  expectRewritten(main, { by: "structural-type" });
});

test("only types change for a class in a namespace that nothing constructs", () => {
  const main = `
    class Reply { constructor(readonly id: string, readonly result: {}) {} }
    namespace Price {
      export class Answer extends Reply {
        constructor(override readonly result: { cents?: number }) { super("", result); }
      }
    }
    const wrap = (message: any): Reply => new Reply(message.id, message.result);
    const cents = (reply: Reply) => (reply as Price.Answer).result.cents;
    console.log(cents(wrap({ id: "a", result: { cents: 5 } })));`;
  const { files } = expectRewritten(main, { by: "structural-type" });
  expect(files["main.ts"]).toContain('(reply.result as Price.Answer["result"]).cents');
});

test("a field that promises more than data gets neither a type nor a check", () => {
  expectLeft(onReply("console.log((reply as DayReply).result.day);"), "mixed-values");
});

test("a class of fields is checked for where an instance arrives", () => {
  const main = `${WIRE}
    const pick = (all: any): Reply => all[0];
    console.log((pick(fallbacks) as PriceReply).result.cents);`;
  expectRewritten(main, { by: "checked-cast", assumes: "cast-is-true" });
});

test("no check for a class that only a test constructs", () => {
  const files = {
    "main.ts": `export class Reply { show() { return ""; } }
      export class PriceReply extends Reply { cents = 5; }
      export const cents = (all: Reply[]) => (all[0] as PriceReply).cents;`,
    "main.test.ts": `import { cents, PriceReply } from "./main";\ncents([new PriceReply()]);`,
  };
  expectLeft(files, "mixed-values", { recipe: "checked-cast" });
});

test("no check where only a member of a narrowed field is probed for", () => {
  const main = `
    class Call { constructor(readonly options: {}) {} start() {} }
    class Dial extends Call { constructor(override readonly options: { line: number }) { super(options); } }
    function lineOf(call: Call) {
      if (!call.options) return 0;
      const dial = call as Dial;
      return dial.options.line ?? 0;
    }
    console.log([new Call({}), new Dial({ line: 2 })].map(lineOf));`;
  expectLeft(main, "member-observed");
});
