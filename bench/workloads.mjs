import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";

const HOME = path.join(os.tmpdir(), "uncast-bench");

const run = (command, cwd) => execSync(command, { cwd, stdio: ["ignore", "ignore", "inherit"] });

/** A published package, which `prepare` is given once. None of it is run. */
function unpacked(name, spec, prepare) {
  const folder = path.join(HOME, name);
  const stamp = `${folder}.ready`;
  if (existsSync(stamp)) return folder;
  mkdirSync(folder, { recursive: true });
  run(`npm pack --silent ${spec}`, folder);
  run(`tar xzf ${spec.replace("@", "-")}.tgz --strip-components=1`, folder);
  prepare(folder);
  writeFileSync(stamp, "");
  return folder;
}

/** The sources of mongodb, with its own config and compiler and the types of its dependencies. */
export function mongodb() {
  return unpacked("mongodb", "mongodb@6.22.0", (folder) => {
    const file = path.join(folder, "package.json");
    const manifest = JSON.parse(readFileSync(file, "utf8"));
    const devDependencies = { "@types/node": "22.15.3", typescript: "5.8.3" };
    writeFileSync(file, JSON.stringify({ ...manifest, devDependencies }));
    run("npm install --silent --ignore-scripts --no-audit", folder);
  });
}

/** A package with nothing installed, and a config that checks all of one folder. */
function bare(name, spec, include) {
  const compilerOptions = {
    strict: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
    target: "esnext",
    module: "preserve",
    types: [],
  };
  const config = JSON.stringify({ compilerOptions, include: [include] });
  return unpacked(name, spec, (folder) => writeFileSync(`${folder}/tsconfig.json`, config));
}

export const bareMongodb = () => bare("bare-mongodb", "mongodb@6.22.0", "src");

export const webpack = () => bare("webpack", "webpack@5.113.0", "lib");

function project(name, files) {
  const folder = path.join(HOME, name);
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "preserve",
    lib: ["es2022"],
    noEmit: true,
  };
  rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of [
    ["package.json", '{ "private": true }'],
    ["tsconfig.json", JSON.stringify({ compilerOptions })],
    ...files,
  ]) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  }
  return folder;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const base = (n) => `export class Order${n} {
  total: number;
  constructor(total: number) {
    this.total = total;
  }
}
`;

const role = (n, from) => `import { Order${n} } from "${from}";

export class Taxed${n} extends Order${n} {
  gross(rate: number): number {
    return this.total * (1 + rate);
  }
}
`;

/** The ways in which a function gets at `gross`: a cast, a swap and parsed data. */
const TRICKS = [
  (n) => `const order = new Order${n}(5);
  return (order as Taxed${n}).gross(0.2);`,
  (n) => `const order = new Order${n}(5);
  const taxed: Taxed${n} = Object.setPrototypeOf(order, Taxed${n}.prototype);
  return taxed.gross(0.2);`,
  (n) => `const data = JSON.parse('{ "total": 5 }') as Taxed${n};
  return data.gross(0.2) + new Order${n}(5).total;`,
];

const call = (n, name, trick = TRICKS[0]) =>
  `export function ${name}(): number {\n  ${trick(n)}\n}\n`;

const imports = (n) =>
  `import { Order${n} } from "./order${n}";\nimport { Taxed${n} } from "./taxed${n}";\n\n`;

/** A type that names the method, which no longer compiles once that is static. */
const tripwire = (n) => `import type * as taxed from "./taxed${n}";

type Members<Module> = { [K in keyof Module]: Module[K] extends { prototype: infer P } ? keyof P : never };
export const member: Members<typeof taxed>[keyof typeof taxed] = "total";
`;

/** Five files for each group, with the same member names throughout, as real projects have. */
export function manyGroups(groups, failing = 0) {
  const trickOf = (n) => TRICKS[n < failing ? 0 : n % TRICKS.length];
  const files = times(groups, (n) =>
    [
      [`order${n}.ts`, base(n)],
      [`taxed${n}.ts`, role(n, `./order${n}`)],
      [`price${n}.ts`, imports(n) + call(n, "price", trickOf(n))],
      [`quote${n}.ts`, imports(n) + call(n, "quote", trickOf(n))],
      [
        `report${n}.ts`,
        n < failing
          ? tripwire(n)
          : `import { price } from "./price${n}";\n\nexport const text = price().toFixed(2);\n`,
      ],
    ].map(([name, text]) => [`src/part${n % 100}/${name}`, text]),
  );
  const folder = project(`groups-${groups}-${failing}`, files.flat());
  return { folder, rewritten: 2 * (groups - failing), refused: 2 * failing };
}

/** One site, below a table of 2 MB. */
export function dataFile() {
  const rows = times(
    26_000,
    (n) =>
      `  { id: ${n}, name: "item ${n}", price: ${n % 97}.5, tags: ["a", "b${n % 13}"], ok: true },\n`,
  );
  const table = `export const rows = [\n${rows.join("")}];\n\n`;
  const folder = project("data", [
    ["order0.ts", base(0)],
    ["taxed0.ts", role(0, "./order0")],
    ["data.ts", imports(0) + table + call(0, "price", TRICKS[1])],
  ]);
  return { folder, rewritten: 1 };
}

/** One class, with its sites spread evenly over `files`. */
export function oneClass(sites, files) {
  const calls = times(sites / files, (index) => call(0, `price${index}`)).join("\n");
  const folder = project(`class-${sites}-${files}`, [
    ["order0.ts", base(0)],
    ["taxed0.ts", role(0, "./order0")],
    ...times(files, (index) => [`use${index}.ts`, imports(0) + calls]),
  ]);
  return { folder, rewritten: sites };
}
