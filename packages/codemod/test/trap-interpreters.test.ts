// A rule estimates a trap without types, and a recipe evaluates it exactly. Wherever the exact
// evaluation has an answer, the estimate must give the same one.
import { beforeAll, describe, expect, test } from "vitest";
import { readProxy } from "../../core/src/analysis/traps/proxied.ts";
import { askTrap } from "../../core/src/analysis/traps/queries.ts";
import { proxyCheck } from "../../core/src/detect/proxy/model.ts";
import { convert } from "../../core/src/planner/estree.ts";
import { findSites } from "../../core/src/planner/find-sites.ts";
import { load } from "./support/load.ts";
import { inFolder, withDefaults } from "./support/project.ts";

const MEMBERS = { inner: ["size", "open", "_id"], target: ["own"] };
const KEYS = ["size", "open", "_id", "own", "then"];

const programOf = (trap) => `
  const inner = { size: 1, open() {}, _id: 2 };
  const HIDDEN = ["size", "then"];
  export const proxy = new Proxy({ own: 0 }, {
    get(target, key: any, receiver) { ${trap} },
  });`;

/** For each of `KEYS`: whose member is read, `-` for `undefined`, and `?` for no exact answer. */
// prettier-ignore
const TRAPS = [
  ["return inner[key];", "inner inner inner - -"],
  ["return Reflect.get(inner, key);", "inner inner inner - -"],
  ["return Reflect.get(inner, key, receiver);", "inner+receiver inner+receiver inner+receiver - -"],
  ["const source = inner; return source[key];", "inner inner inner - -"],
  ["return key in target ? target[key] : inner[key];", "inner inner inner target -"],
  ["return key in inner ? inner[key] : target[key];", "inner inner inner target -"],
  ["if (!Reflect.has(target, key)) return inner[key]; return target[key];", "inner inner inner target -"],
  ["return inner[key] ?? target[key];", "? inner ? target -"],
  ["if (key === 'size') return undefined; return inner[key];", "- inner inner - -"],
  ["if (key !== 'own' && key !== 'open') return inner[key]; return target[key];", "inner - inner target -"],
  ["if (typeof key === 'symbol') return undefined; return inner[key];", "inner inner inner - -"],
  ["if (key.startsWith('_')) return; return inner[key];", "inner inner - - -"],
  ["if (/^_/.test(key)) return; return inner[key];", "inner inner - - -"],
  ["if (HIDDEN.includes(key)) return; return inner[key];", "- inner inner - -"],
  ["switch (key) { case 'own': return target[key]; case '_id': return; default: return inner[key]; }", "inner inner - target -"],
  ["const value = inner[key]; return typeof value === 'function' ? value.bind(inner) : value;", "inner inner+bound inner - -"],
  ["if (key === 'size') return Math.random(); return inner[key];", "? inner inner - -"],
];

function describeRead(owner, key, { hasReceiver, isBound }) {
  const name = owner === "source" ? "inner" : owner;
  if (!MEMBERS[name].includes(key)) return "-";
  return name + (hasReceiver ? "+receiver" : "") + (isBound ? "+bound" : "");
}

function exactAnswers(file, project) {
  const [site] = findSites(file, project, { strict: false }).filter(({ kind }) => kind === "proxy");
  const proxied = readProxy(site, project);
  return KEYS.map((key) => {
    const result = askTrap(proxied, "get", key, { isCalled: key === "open" });
    if (result.kind !== "forward") return result.kind === "absent" ? "-" : "?";
    const { owner } = result.source;
    return describeRead(owner.kind === "target" ? "target" : owner.node.getText(), key, result);
  });
}

function describeEstimate(value, key) {
  if (value.kind === "constant" && value.value === undefined) return "-";
  if (value.kind !== "member" || value.state === "wrapped") return `some ${value.kind}`;
  if (value.state === "absent") return "-";
  const owner = value.owner.role === "target" ? "target" : value.owner.node.name;
  return describeRead(owner, key, { hasReceiver: value.hasReceiver, isBound: value.boundTo });
}

/** Where the estimate sees several results for a key, they are all listed. */
function estimatedAnswers(file, project) {
  const source = convert(file, project);
  let handler;
  const check = proxyCheck({ rule: "", messages: {} }, (found) => ((handler = found), []));
  for (const node of source.nodes) check.judge(node, source);
  return KEYS.map((name) => {
    const holds = name === "open" ? "method" : "data";
    const { results } = handler.estimate("get", { key: { kind: "name", name }, holds });
    return [...new Set(results.map(({ value }) => describeEstimate(value, name)))].join("|");
  });
}

describe("the two trap interpreters", () => {
  let answers;

  beforeAll(() => {
    const files = Object.fromEntries(TRAPS.map(([trap], i) => [`trap${i}.ts`, programOf(trap)]));
    answers = inFolder(withDefaults(files), (folder) => {
      const { project, file } = load(folder);
      return Object.keys(files).map((name) => ({
        exact: exactAnswers(file(name), project),
        estimated: estimatedAnswers(file(name), project),
      }));
    });
  });

  test.each(TRAPS.map((row, index) => [...row, index]))("agree on %s", (_, pinned, index) => {
    const { exact, estimated } = answers[index];
    expect(exact.join(" ")).toBe(pinned);
    expect(estimated.map((answer, i) => (exact[i] === "?" ? "?" : answer))).toEqual(exact);
  });
});
