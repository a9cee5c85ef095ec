// Holds `packages/core` to its layout: a folder imports only from those listed before it.
const LAYERS = [
  "base",
  "model",
  "ast",
  "platform",
  "detect",
  "analysis",
  "safety",
  "edits",
  "recipes",
  "planner",
];
const ANALYSES = [
  "program",
  "value-flow",
  "effects",
  "aliasing",
  "prototype",
  "declared-types",
  "traps",
];
/** The folders under `detect/`. Each has its own in the order given, and its files come last. */
const DETECTORS = { swap: [], cast: ["types", "guards"], proxy: ["origins", "estimate"] };
/** The folders under `recipes/` that are no recipe, and that recipes share. */
const SHARED_BY_RECIPES = ["retyping", "target-class", "proxy", "proxy-members"];

const SOURCE = "packages/core/src";
const UP = String.raw`^(\.\./)+`;

function after(names, name) {
  const later = names.slice(names.indexOf(name) + 1);
  const message = `${name}/ may not import the folders that come after it. See docs/architecture.md.`;
  return later.length > 0 ? [{ regex: `${UP}(${later.join("|")})/`, message }] : [];
}

function inLayer(layer) {
  const door = {
    regex: String.raw`${UP}analysis/(?!index\.ts$)`,
    message: "Import analysis/index.ts.",
  };
  return [...after(LAYERS, layer), door];
}

function restrict(files, patterns) {
  return {
    files: [`${SOURCE}/${files}`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

const ownIndex = { regex: String.raw`${UP}index\.ts$`, message: "Import the file itself." };
const boundSyntax = {
  regex: String.raw`/bound-syntax\.ts$`,
  message: "That would make the plugin load TypeScript. Use `compiler.syntax`.",
};
const inDetect = [...inLayer("detect"), ownIndex, boundSyntax];
const ownFolder = {
  regex: String.raw`^\./[^/]+/`,
  message: "The folders of detect/ import the files beside them, so these may not import back.",
};
const parentFile = {
  regex: String.raw`^\.\./[^/]+\.ts$`,
  message: "The parent folder imports this one. Move what both need into this or an earlier one.",
};
const otherRecipe = {
  regex: String.raw`^\.\./(?!\.\./|(${SHARED_BY_RECIPES.join("|")})/)[^/]+/`,
  message: "A recipe imports no other. Move what they share to a shared folder, or up a layer.",
};

export default [
  ...LAYERS.map((layer) => restrict(`${layer}/**/*.ts`, [...inLayer(layer), ownIndex])),
  restrict("ast/**/*.ts", [...inLayer("ast"), ownIndex, boundSyntax]),
  restrict("detect/*.ts", [...inDetect, ownFolder]),
  ...Object.entries(DETECTORS).flatMap(([name, parts]) => {
    const inDetector = [...inDetect, ...after(Object.keys(DETECTORS), name)];
    return [
      restrict(`detect/${name}/**/*.ts`, inDetector),
      ...parts.map((part) =>
        restrict(`detect/${name}/${part}/*.ts`, [...inDetector, ...after(parts, part), parentFile]),
      ),
    ];
  }),
  ...ANALYSES.map((name) =>
    restrict(`analysis/${name}/**/*.ts`, [
      ...inLayer("analysis"),
      ...after(ANALYSES, name),
      ownIndex,
    ]),
  ),
  restrict("recipes/*/*.ts", [...inLayer("recipes"), otherRecipe, ownIndex]),
  ...SHARED_BY_RECIPES.map((name) =>
    restrict(`recipes/${name}/*.ts`, [
      ...inLayer("recipes"),
      ...after(SHARED_BY_RECIPES, name),
      otherRecipe,
      ownIndex,
    ]),
  ),
];
