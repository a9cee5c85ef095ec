// A live `Crate` is swapped, cast or patched into a `Gift`, or borrows its method.
import fc from "fast-check";
import { crate, subclass, traits } from "./classes.ts";
import { cast, mostly, type Scene, untyped } from "./scene.ts";

interface Site {
  /** It may use `crate`, and declares `gift` unless there is a `subject`. */
  code: string;
  subject?: string;
  parts?: string[];
  /** The subject stays a plain `Crate`. */
  isBorrowed?: boolean;
}

const swap = (object: string, role = "Gift") =>
  `Object.setPrototypeOf(${object}, ${role}.prototype)`;
const named = (value: string) => `const gift«: Gift» = ${value};`;
const inPlace = (code: string, parts: string[] = []): Site => ({
  code,
  parts,
  subject: "«(»crate« as Gift)»",
});
const PRIZE = subclass("Prize");
const AS_GIFT = `function asGift(given«: Crate»)«: Gift» {\n  return ${swap("given")};\n}`;
const TABLE = [PRIZE, "const roles = { gift: Gift, prize: Prize };"];
const KIND = 'const kind = [1].length > 0 ? "gift" : "prize";';
const PICK = `function pick(kind«: "gift" | "prize"»)«: any» {\n  return ${swap("crate", "roles[kind]")};\n}`;

const USUAL: Site[] = [
  { code: named(swap("crate")) },
  inPlace(`${swap("crate")};`),
  { code: `Reflect.setPrototypeOf(crate, Gift.prototype);\n${named("crate« as Gift»")}` },
  inPlace(`${untyped("crate")}.__proto__ = Gift.prototype;`),
  { code: named("asGift(crate)"), parts: [AS_GIFT] },
  { code: `const gift = ${cast("crate", "Gift")};` },
  { code: "", subject: cast("crate", "Gift") },
  { code: `${KIND}\nconst gift«: any» = ${swap("crate", "roles[kind]")};`, parts: TABLE },
];

const ODD: Site[] = [
  { code: named(swap("new Crate()")) },
  { code: `let gift«: Gift» = ${swap("crate")};` },
  { code: `const { setPrototypeOf } = Object;\n${named("setPrototypeOf(crate, Gift.prototype)")}` },
  { code: `const [gift]«: Gift[]» = [crate, new Crate()].map((one) => ${swap("one")});` },
  { code: named(swap('(console.log("object"), crate)')) },
  { code: named(`[1].length > 1 ? ${swap("crate")} : crate« as Gift»`) },
  { code: `${named(swap("crate"))}\nconsole.log(gift.wrap());\n${swap("crate", "Crate")};` },
  { code: `${named(swap("crate"))}\n${swap("crate", "Prize")};`, parts: [PRIZE] },
  {
    code: `console.log(${swap("crate", "Prize")}.wrap());\n${named(swap("crate"))}`,
    parts: [PRIZE],
  },
  { code: `${PICK}\n${named('pick("gift")')}\npick("prize");`, parts: TABLE },
  { code: `${PICK}\nconsole.log(pick("prize").wrap());`, subject: 'pick("gift")', parts: TABLE },
  { code: "", subject: "asGift(crate)", parts: [AS_GIFT] },
  { code: `${named("asGift(crate)")}\nconsole.log(asGift(new Gift()).wrap());`, parts: [AS_GIFT] },
  {
    code: `const early = () => ${untyped("crate")}.wrap?.();\nconsole.log(early());\n${named(swap("crate"))}\nconsole.log(early());`,
  },
  inPlace(`if ([1].length > 1) ${swap("crate")};`),
  inPlace(`if ([1].length > 0) ${swap("crate")};`),
  inPlace(`for (const one of [crate]) ${swap("one")};`),
  inPlace("asGift(crate);", [AS_GIFT]),
  inPlace(`console.log(crate.label());\n${swap("crate")};`),
  inPlace(
    `// eslint-disable-next-line uncast/no-class-swap\n${swap("crate", "Prize")};\n${swap("crate")};`,
    [PRIZE],
  ),
  inPlace(`${untyped("crate")}.wrap = Gift.prototype.wrap;`),
  inPlace(
    `${untyped("crate")}.wrap = function («this: Crate, »paper = "own") {\n  return paper + this.size;\n};`,
  ),
  ...["crate", "new Gift()", "undefined"].map((value) => ({
    parts: [`function view(given«?: Crate») {\n  return ${cast("given", "Gift")};\n}`],
    code: `const gift = view(${value});`,
  })),
  ...["call(crate)", 'apply(crate, ["blue"])', "bind(crate)()", "call({ size: 4 })"].map((how) => ({
    code: `console.log(Gift.prototype.wrap.${how});`,
    subject: "crate",
    isBorrowed: true,
  })),
];

export const roles = fc
  .record({
    trait: traits,
    site: mostly(USUAL, ODD, 35),
    recipe: mostly<Scene["recipe"]>([undefined], ["adapter"], 35),
  })
  .map(({ trait, site, recipe }): Scene => {
    const uses = trait.use ? [trait.use] : [];
    const borrow = (use: string) =>
      use.replace(/\$x\.(extra|wrap)\((\))?/g, (_all, name, end) => {
        return `Gift.prototype.${name}.call($x${end ?? ", "}`;
      });
    return {
      parts: [crate(trait), subclass("Gift", trait.role), trait.after ?? "", ...(site.parts ?? [])],
      setup: `const crate = new Crate();\n${site.code}`,
      subject: site.subject ?? "gift",
      other: "crate",
      method: site.isBorrowed ? "label" : "wrap",
      field: "size",
      type: "Gift",
      uses: site.isBorrowed ? uses.map(borrow) : uses,
      recipe,
    };
  });
