// Puts a scene, some uses and a layout together.
import fc from "fast-check";
import type { Files } from "../support/project.ts";
import { data } from "./data.ts";
import { singletons, wrappers } from "./forwarders.ts";
import { bags, clients, tallies } from "./inventors.ts";
import { layOut, layouts } from "./layouts.ts";
import { misshapen } from "./misshapen.ts";
import { replacements } from "./replacements.ts";
import { roles } from "./roles.ts";
import { braced, mostly, type Scene } from "./scene.ts";
import { calls, observations, reads } from "./uses.ts";

export interface Program {
  kind: string;
  files: Files;
  recipe: Scene["recipe"];
}

const either = fc.oneof(calls, calls, reads);

/** Each kind of scene, with the uses that are ordinary for it and its share of the programs. */
const KINDS = [
  ["role", roles, either, 8],
  ["data", data, either, 4],
  ["replaced", replacements, calls, 3],
  ["misshapen", misshapen, reads, 2],
  ["wrapper", wrappers, either, 3],
  ["singleton", singletons, either, 2],
  ["client", clients, calls, 1],
  ["bag", bags, reads, 1],
  ["tally", tallies, reads, 2],
] as const;

const ON_FAILURE = '.catch((error) => console.log("throws", error.name));';

/** `top` is all at the top level, `split` has the uses in a function, `inside` the site too. */
function partsOf(scene: Scene, uses: string[], scope: string) {
  const words = {
    x: scene.subject,
    o: scene.other,
    m: scene.method,
    f: scene.field,
    C: scene.type,
  };
  const body = uses
    .map((use, n) => use.replace(/\$([xomfCn])/g, (_all, word) => ({ ...words, n })[word]))
    .join("\n");
  const isAsync = body.includes("await ");
  if (scope === "top" && !isAsync) return [...scene.parts, scene.setup, body];
  const [outside, inside] = scope === "inside" ? ["", scene.setup] : [scene.setup, ""];
  const main = braced(`${isAsync ? "async " : ""}function main()`, inside, body);
  const start = isAsync ? `main()${ON_FAILURE}` : "main();\nmain();";
  return [...scene.parts, outside, `${main}\n\n${start}`];
}

/** `ordinary` are the uses that go with the scenes. */
export function programsOf(
  kind: string,
  scenes: fc.Arbitrary<Scene>,
  ordinary: fc.Arbitrary<string>,
) {
  return fc
    .record({
      scene: scenes,
      first: fc.array(ordinary, { maxLength: 2 }),
      odd: fc.array(observations, { maxLength: 1 }),
      last: fc.array(ordinary, { minLength: 1, maxLength: 1 }),
      scope: mostly(["top"], ["inside", "split"], 50),
      layout: layouts,
    })
    .map(({ scene, first, odd, last, scope, layout }): Program => {
      const parts = partsOf(scene, [...first, ...scene.uses, ...odd, ...last], scope);
      return { kind, files: layOut(parts, layout), recipe: scene.recipe };
    });
}

export const programs = fc.oneof(
  ...KINDS.map(([kind, scenes, ordinary, weight]) => ({
    weight,
    arbitrary: programsOf(kind, scenes, ordinary),
  })),
);
