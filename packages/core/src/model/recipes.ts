/**
 * The one list of recipes, in the order in which they are tried. The command's choices, the
 * jscodeshift transforms and the manual's table are made from it. This file imports nothing, since
 * the build reads it too.
 */
export const RECIPE_LIST = [
  {
    name: "narrow-type",
    isTypesOnly: true,
    chooseWhen: "A variable, field, parameter, result or collection only ever holds the subclass.",
    cost: "Types only. The declaration no longer takes the base class.",
  },
  {
    name: "structural-type",
    isTypesOnly: true,
    chooseWhen:
      "Nothing uses the class's behaviour: the code probes for a member, or reads fields of plain data.",
    cost: "Types only. The value can no longer be passed as the class.",
  },
  {
    name: "static-helpers",
    chooseWhen: "The subclass only adds behaviour, and the object must stay the same object.",
    cost: "Every call changes, and no override can take part.",
  },
  {
    name: "factory",
    chooseWhen: "The object is fresh data, such as parsed JSON, that should have been an instance.",
    cost: "It makes a copy, so nothing else may hold the data yet.",
  },
  {
    name: "lazy-getter",
    chooseWhen: "A Proxy only puts off creating one object.",
    cost: "Every use changes to a call.",
  },
  {
    name: "adapter",
    chooseWhen:
      "The added part has state of its own, is chosen at run time, or has many callers that should stay as they are.",
    cost: "A second object, so identity, `instanceof` and own keys differ.",
  },
  {
    name: "explicit-members",
    chooseWhen: "A Proxy makes members from a set of names that is known.",
    cost: "A new name needs a new line.",
  },
  {
    name: "default-value",
    chooseWhen: "A Proxy only supplies a default.",
    cost: "Each read repeats the default.",
  },
  {
    name: "checked-cast",
    chooseWhen: "The value should really be an instance, and a mistake should fail at once.",
    cost: "It throws where a false cast happened to work.",
  },
  {
    name: "guard-keys",
    chooseWhen: "The Proxy has to stay.",
    cost: "No member can be named `then` or `toJSON`.",
  },
] as const;

export type RecipeName = (typeof RECIPE_LIST)[number]["name"];

export const RECIPE_NAMES: readonly RecipeName[] = RECIPE_LIST.map(({ name }) => name);

/** Whether the recipe leaves the compiled JavaScript as it is. */
export function isTypesOnly(name: RecipeName): boolean {
  return RECIPE_LIST.some((recipe) => recipe.name === name && "isTypesOnly" in recipe);
}
