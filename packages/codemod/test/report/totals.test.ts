import { expect, test } from "vitest";
import { openProject } from "../support/command.ts";
import { SHARED_SWAP, SHOP } from "../support/shop.ts";

test("past a screenful, check leads with totals and the next command", async () => {
  const swaps = Array.from({ length: 7 }, (_, index) => [`swap${index}.ts`, SHARED_SWAP]);
  const { stdout } = await openProject({ ...SHOP, ...Object.fromEntries(swaps) }).command([
    "check",
  ]);
  const [lead] = stdout.split("main.ts:");
  expect(lead).toMatch(/^8 sites in 8 files\./);
  expect(lead).toContain("By class\n  7 Parcel (manual)\n  1 Label (safe)");
  expect(lead).toContain("By reason\n  7 class-observed (manual)");
  expect(lead).toContain("npx uncast-codemod migrate --dry-run");
});

test("says why a better recipe was passed over", async () => {
  const project = openProject(`
    class Shape { name = ""; }
    class Circle extends Shape { radius = 1; area() { return this.radius ** 2; } }
    const shapes = [new Shape(), new Circle()];
    console.log((shapes[Number("1")] as Circle).area());
  `);
  const [{ recipe, passedOver }] = (await project.report(["check"])).sites;
  expect(recipe).toBe("checked-cast");
  expect(passedOver.map((one) => one.recipe)).toContain("static-helpers");
  expect((await project.command(["check"])).stdout).toContain(
    `Not ${passedOver[0].recipe}: main.ts:`,
  );
});

test("names only the first of many files that are skipped for one reason", async () => {
  const components = Array.from({ length: 9 }, (_, index) => [
    `c${index}.vue`,
    "<script></script>",
  ]);
  const project = openProject(SHOP, Object.fromEntries(components));
  expect((await project.command(["check"])).stdout).toContain("c4.vue and 4 more\n");
  expect((await project.report(["check"])).skipped).toHaveLength(9);
});
