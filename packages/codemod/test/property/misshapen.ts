// Parsed data is not what its cast says, and the program gets by with that.
import fc from "fast-check";
import { crate, subclass } from "./classes.ts";
import { cast, type Scene } from "./scene.ts";

const ITEM = '{"size":3,"tags":[]}';
const NO_OBJECTS = ["null", "0", "false", '"text"', "[1]"];

/** The type that is claimed, the texts that are parsed, and uses of `loaded` that survive some. */
const CLAIMS = [
  {
    type: "Gift",
    texts: [ITEM, ...NO_OBJECTS],
    uses: [
      "console.log([1].length > 1 ? loaded.size : 0);",
      "console.log(loaded ? loaded.size : 0);",
      "console.log(loaded?.size);",
      'console.log(typeof loaded === "object" && loaded !== null && loaded.size);',
      "console.log(Array.isArray(loaded) || loaded.size);",
      "console.log(JSON.stringify(loaded));",
      "if ([1].length > 1) console.log(loaded.wrap());",
    ],
  },
  {
    type: "Gift[]",
    texts: [`[${ITEM}]`, `[${ITEM},null]`, `[0,${ITEM}]`, '{"length":1,"size":2}', "null"],
    uses: [
      "console.log(loaded.length);",
      "console.log(loaded?.length);",
      "console.log(loaded.filter(Boolean).map((one) => one.size));",
      "console.log(loaded.map((one) => one?.size));",
      "console.log(Array.isArray(loaded) ? loaded.length : 0);",
      "console.log(loaded[0].size);",
      "for (const one of loaded) if (one) console.log(one.size);",
      "console.log(JSON.stringify(loaded));",
    ],
  },
];

const falseCasts = fc.oneof(
  ...CLAIMS.map(({ type, texts, uses }) =>
    fc
      .tuple(fc.constantFrom(...texts), fc.constantFrom(...uses))
      .map(([text, use]) => `const loaded = ${cast(`JSON.parse('${text}')`, type)};\n${use}`),
  ),
);

const SWAP_ROWS = "for (const row of loaded) Object.setPrototypeOf(row, Gift.prototype);";

const swaps = fc.constantFrom(
  `const loaded = JSON.parse('[${ITEM}]');\nloaded.total = 9;\n${SWAP_ROWS}\nconsole.log(loaded.total, loaded[0].wrap());`,
  `const loaded = JSON.parse('[${ITEM}]');\nObject.assign(loaded, { total: 9 });\n${SWAP_ROWS}\nconsole.log(Object.keys(loaded));`,
  ...NO_OBJECTS.slice(1).map(
    (text) =>
      `const loaded = Object.setPrototypeOf(JSON.parse('${text}'), Gift.prototype);\nconsole.log(typeof loaded, Array.isArray(loaded));`,
  ),
);

export const misshapen = fc.oneof(falseCasts, falseCasts, falseCasts, swaps).map((code): Scene => ({
  parts: [crate({}), subclass("Gift")],
  setup: `${code}\nconst gift = new Gift();`,
  subject: "gift",
  other: "gift",
  method: "wrap",
  field: "size",
  type: "Gift",
  uses: [],
}));
