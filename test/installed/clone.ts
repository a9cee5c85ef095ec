import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll } from "vitest";
import { CHECKOUT, Consumer } from "./consumer.ts";

const GIT = "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";

/** A fresh repository of the working tree as it is now, so that uncommitted work is tested too. */
export function useClone() {
  const clone = new Consumer();
  beforeAll(async () => {
    const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
    const names = execFileSync("git", listing, { cwd: CHECKOUT, encoding: "utf8" }).split("\0");
    for (const name of names.filter((name) => name && fs.existsSync(path.join(CHECKOUT, name)))) {
      fs.cpSync(path.join(CHECKOUT, name), clone.path(name));
    }
    await clone.run(`git init -q; git add -A; ${GIT} commit -q --no-verify -m Snapshot`);
  });
  afterAll(() => clone.remove());
  return clone;
}
