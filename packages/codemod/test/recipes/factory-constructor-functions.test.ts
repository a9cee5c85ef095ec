import { expect, test } from "vitest";
import { expectRewritten, expectSameBehaviour } from "../support/index.ts";

const TAG = "function Tag() {}\nTag.prototype.label = function () { return this.name; };\n";
const EXPORTED = "module.exports.tag = Tag;\n";
const REQUIRED = 'var Tag = require("./tag").tag;\n';
const swap = (name: string) =>
  `var ${name} = JSON.parse('{"name":"x"}');\n${name}.__proto__ = Tag.prototype;\nconsole.log(${name}.label());\n`;
const FACTORY = { by: "factory" };

test.each(["function Tag() {}", "var Tag = function () {};"])(
  "`%s` gets one factory below it",
  (declaration) => {
    const { files } = expectRewritten(
      {
        "tag.js": TAG.replace("function Tag() {}", declaration) + EXPORTED,
        "main.js": REQUIRED + swap("a") + swap("b"),
      },
      FACTORY,
    );
    expect(files["main.js"].match(/Tag\.from\(/g)).toHaveLength(2);
    expect(files["tag.js"]).toContain(`${declaration}

/** Makes a Tag of plain data, without running the constructor. */
Tag.from = function (data) {
  return Object.create(Tag.prototype, Object.getOwnPropertyDescriptors(data));
};
Tag.prototype`);
  },
);

test("the factory of an earlier run is called", () => {
  const first = expectRewritten({ "main.js": TAG + swap("a") }, FACTORY).files["main.js"];
  const second = expectRewritten({ "main.js": first + swap("b") }, FACTORY).files["main.js"];
  expect(second.match(/Tag\.from\w*/g)).toEqual(["Tag.from", "Tag.from", "Tag.from"]);
});

test("the factory's name avoids one in use", () => {
  const main = `${TAG}Tag.from = 1;\n${swap("a")}console.log(Tag.from);`;
  expect(expectRewritten({ "main.js": main }, FACTORY).files["main.js"]).toContain("Tag.fromData(");
});

test("the factory's name avoids one that is asked of an instance's constructor", () => {
  const main = `${TAG}${swap("a")}console.log(typeof new Tag().constructor.from);`;
  expect(expectRewritten({ "main.js": main }, FACTORY).files["main.js"]).toContain("Tag.fromData(");
});

test("the factory of a function named as its parameter is made in place", () => {
  expectRewritten({ "main.js": (TAG + swap("a")).replaceAll("Tag", "data") }, FACTORY);
});

test("the factory does not run into the next line of a file without semicolons", () => {
  const main = `function Tag() {}\n[1].forEach(function () {})\n${(TAG + swap("a")).replace(/^.*\n|;/g, "")}`;
  expect(expectRewritten({ "main.js": main }, FACTORY).files["main.js"]).toContain("Tag.from(");
});

const HOISTED = "Tag.prototype.label = function () { return this.name; };\n";

test.each([
  ["the swap runs above the declaration", { "main.js": `${HOISTED}${swap("a")}function Tag() {}` }],
  [
    "a cycle runs the swap before the declaration",
    {
      "tag.js": `${HOISTED}${EXPORTED}require("./load");\nfunction Tag() {}`,
      "load.js": REQUIRED + swap("a"),
      "main.js": 'require("./tag");',
    },
  ],
  ["its keys are listed", { "main.js": `${TAG}${swap("a")}console.log(Object.keys(Tag));` }],
  [
    "an instance's constructor is printed",
    { "main.js": `${TAG}${swap("a")}console.log(new Tag().constructor);` },
  ],
  [
    "a computed name is asked of it",
    { "main.js": `${TAG}${swap("a")}for (const key of ["from"]) console.log(typeof Tag[key]);` },
  ],
  [
    "the rest of its `var` runs the swap",
    {
      "main.js": `var Tag = function () {}, first = load();\nfunction load() {\n${HOISTED}${swap("a")}}`,
    },
  ],
  [
    "the swap is a factory already",
    {
      "main.js": `${TAG}Tag.of = function (text) {\n${swap("a")}return a;\n};\nTag.of();`,
    },
  ],
  [
    "only a test swaps",
    {
      "tag.js": TAG + EXPORTED,
      "a.test.js": REQUIRED + swap("a"),
      "main.js": 'require("./a.test");',
    },
  ],
])("the copy is made in place where %s", (_title, project) => {
  const { changed } = expectRewritten(project, FACTORY);
  expect(Object.values(changed).join()).not.toContain("Tag.from");
});

test("a function that inherits statics gets none that would hide them", () => {
  const main = `${TAG}function Base() {}
    Base.from = function () { return "base"; };
    Object.setPrototypeOf(Tag, Base);
    ${swap("a")}console.log(Object.keys(Base), new Tag().constructor.from());`;
  expect(expectRewritten({ "main.js": main }, FACTORY).files["main.js"]).not.toContain("Tag.from");
});

test.each([
  ["", "safe factory"],
  ["console.log(other.label());", "manual escapes"],
])("a second variable for the field, with `%s` after the swap, is %s", (use, verdicts) => {
  const main = `${TAG}var post = JSON.parse('{"tag":{"name":"x"}}');
    var other = post.tag;
    var tag = post.tag;
    tag.__proto__ = Tag.prototype;
    console.log(tag.label(), post.tag.label());
    ${use}`;
  expectSameBehaviour({ "main.js": main }, verdicts, { recipe: "factory", unsafe: true });
});
