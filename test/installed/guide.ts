import fs from "node:fs";
import { expect, it } from "vitest";
import { CHECKOUT } from "./consumer.ts";
import { blocksUnder } from "./manual.ts";

const step = (heading) => blocksUnder("guide.md", heading);

/** From where the guide has installed the tools. */
export function itFollowsTheGuide(consumer) {
  it("follows docs/guide.md to a clean lint, and the shop prints the same", async () => {
    consumer.reset({ "eslint.config.mjs": step("1. Set up")[1] });
    fs.cpSync(`${CHECKOUT}/examples/shop`, consumer.folder, { recursive: true });
    const before = (await consumer.run("npm test --silent")).stdout;

    const [delivery, lint, check] = step("2. See what is there")[0].split("\n");
    expect((await consumer.run(delivery, 1)).output).toContain("courier.promise is not a function");
    await consumer.run(lint, 1);
    const { sites } = JSON.parse((await consumer.run(`${check} --format json`, 1)).stdout);
    expect(sites.map(({ file, outcome, recipe }) => [file, outcome, recipe])).toEqual([
      ["src/checkout.ts", "safe", "static-helpers"],
      ["src/courier.ts", "safe", "factory"],
      ["src/customer.ts", "safe", "factory"],
      ["src/ledger.ts", "safe", "lazy-getter"],
      ["src/parcel.ts", "manual", null],
      ["src/payment.ts", "unsafe", "checked-cast"],
    ]);

    const safe = await consumer.run(step("3. Write the safe rewrites")[0]);
    expect(safe.stdout).toContain("Kim will bring it.");
    expect(consumer.read("src/courier.ts")).toContain("Courier.from(");
    expect(consumer.read("src/customer.ts")).toContain("Customer.from(");
    await consumer.run(step("4. Decide on the unsafe one")[0]);
    expect(consumer.read("src/payment.ts")).toContain("checkedCast(payment, CardPayment)");
    const [throwing, logging] = step("Log before you throw")[0]
      .split("\n")
      .map((line) => line.slice(1));
    expect(consumer.read("src/checks.ts")).toContain(throwing);
    consumer.write({
      "src/checks.ts": consumer.read("src/checks.ts").replace(throwing, () => logging),
    });
    consumer.write({ "src/parcel.ts": step("5. Rewrite the last by hand")[0] });
    const { stdout } = await consumer.run(step("6. Keep it that way")[0]);
    expect(before).toContain("Total: 28.5 EUR");
    expect(stdout).toContain(before);
  });
}
