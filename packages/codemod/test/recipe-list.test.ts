import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { RECIPE_LIST } from "@uncast/core/model/recipes";
import { format } from "prettier";
import { expect, test } from "vitest";

// `npx vitest run recipe-list --update` writes the table.
test("the manual's table of recipes is made from the list", async () => {
  const page = fileURLToPath(new URL("../../../docs/choosing.md", import.meta.url));
  const rows = RECIPE_LIST.map(
    ({ name, chooseWhen, cost }) => `| [${name}](recipes/${name}.md) | ${chooseWhen} | ${cost} |`,
  );
  const table = ["| Recipe | Choose it when | What it costs |", "| - | - | - |", ...rows].join(
    "\n",
  );
  const [above, , below] = readFileSync(page, "utf8").split(/<!-- \w+ generated recipes -->/);
  const text = `${above}<!-- begin generated recipes -->\n\n${table}\n\n<!-- end generated recipes -->${below}`;
  await expect(await format(text, { parser: "markdown" })).toMatchFileSnapshot(page);
});
