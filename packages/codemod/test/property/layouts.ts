// Saves a program's parts as files: in which language and style, and how they import each other.
import fc from "fast-check";
import type { Files } from "../support/project.ts";
import { mostly } from "./scene.ts";

export const layouts = fc.record({
  extension: fc.constantFrom("ts", "ts", "mjs", "cjs"),
  /** Whether each part in turn starts a new file. */
  cuts: fc.oneof(fc.constant([]), fc.array(fc.boolean(), { minLength: 8, maxLength: 8 })),
  imports: mostly(["named"], ["renamed", "namespace", "barrel", "type"], 40),
  /** `main` is a component, which the planner does not read, or loads the rest by computed names. */
  hidden: mostly([undefined], ["component", "computed"], 10),
  /** Each file prints as it loads. */
  isNoisy: mostly([false], [true], 20),
  hasSemicolons: fc.constantFrom(true, true, false),
  header: mostly([""], ["#!/usr/bin/env node\n", '"use strict";\n', "// @ts-check\n"], 20),
  lineEnd: mostly(["\n"], ["\r\n"], 10),
});

type Layout = typeof layouts extends fc.Arbitrary<infer T> ? T : never;

const DECLARATION = /^(?=(?:async )?(?:class|function\*?|const|let|interface) (\w+))/gm;
const PATTERN = /^const [[{] ?(\w+) ?[\]}]/gm;

const mention = (name: string) => new RegExp(`(?<![\\w"#]|[^.]\\.)${name}\\b(?!:)`, "g");

export function inLanguage(code: string, extension: string) {
  return code.replace(extension === "ts" ? /‹[^›]*›|[«»]/g : /«[^»]*»|[‹›]/g, "");
}

/** The last part goes into `main`. */
export function layOut(parts: string[], layout: Layout): Files {
  const { extension, cuts, imports } = layout;
  const isCommon = extension === "cjs";
  const modules: { name: string; source: string; code: string; exported: Set<string> }[] = [];
  for (const [index, source] of parts.filter((one) => inLanguage(one, extension)).entries()) {
    const last = modules.at(-1);
    if (last && !cuts[index]) last.source += `\n\n${source}`;
    else modules.push({ name: `part${index}`, source, code: "", exported: new Set() });
  }
  modules[modules.length - 1].name = "main";
  const pathOf = (name: string) => `"./${name}${extension === "ts" ? "" : `.${extension}`}"`;
  const namesIn = (source: string) => {
    const code = inLanguage(source, extension);
    const found = [...code.matchAll(DECLARATION), ...code.matchAll(PATTERN)];
    return [...new Set(found.map(([, name]) => name))];
  };

  for (const [index, module] of modules.entries()) {
    let code = inLanguage(module.source, extension);
    const lines = [];
    for (const from of modules.slice(0, index)) {
      const own = namesIn(module.source);
      const names = namesIn(from.source).filter(
        (name) => mention(name).test(code) && !own.includes(name),
      );
      for (const name of names) from.exported.add(name);
      const path = pathOf(imports === "barrel" && module.name === "main" ? "index" : from.name);
      const isComputed = layout.hidden === "computed" && module.name === "main";
      // A path that does not start with its folder might mean any program of the batch.
      const required = isComputed ? `"./" + [${path.replace("./", "")}][0]` : path;
      const load = (what: string) =>
        isCommon ? `const ${what} = require(${required});` : `import ${what} from ${path};`;
      const isShadowed = names.some((name) => code.includes(`const ${name} `));
      const values = module.source.replace(/«[^»]*»|‹[^›]*›/g, "");
      if (names.length === 0)
        lines.push(isCommon ? `require(${pathOf(from.name)});` : `import ${pathOf(from.name)};`);
      else if (imports === "namespace" && !isShadowed) {
        for (const name of names) code = code.replace(mention(name), `${from.name}.${name}`);
        lines.push(load(isCommon ? from.name : `* as ${from.name}`));
      } else if (imports === "renamed") {
        for (const name of names) code = code.replace(mention(name), `${name}_`);
        const list = names.map((name) => `${name}${isCommon ? ":" : " as"} ${name}_`);
        lines.push(load(`{ ${list.join(", ")} }`));
      } else {
        const isType =
          imports === "type" &&
          extension === "ts" &&
          !names.some((one) => mention(one).test(values));
        lines.push(load(`${isType ? "type " : ""}{ ${names.join(", ")} }`));
      }
    }
    const noise = layout.isNoisy ? [`console.log("loading ${module.name}");`] : [];
    module.code = [...lines, ...noise, code].join("\n");
  }

  const files: Files = {};
  for (const { name, code, exported } of modules) {
    const marked = code
      .replace(DECLARATION, (_start, declared) => (exported.has(declared) ? "export " : ""))
      .replace(PATTERN, (all, declared) => (exported.has(declared) ? `export ${all}` : all));
    const text = isCommon ? `${code}\n\nmodule.exports = { ${[...exported].join(", ")} };` : marked;
    if (name === "main" && layout.hidden === "component" && modules.length > 1)
      files["main.vue"] = `<script${extension === "ts" ? ' lang="ts"' : ""}>\n${text}\n</script>\n`;
    else files[`${name}.${extension}`] = styled(`${layout.header}${text}\n`, layout);
  }
  if (imports === "barrel" && modules.length > 1) {
    const paths = modules.slice(0, -1).map(({ name }) => pathOf(name));
    const text = isCommon
      ? `module.exports = { ${paths.map((path) => `...require(${path})`).join(", ")} };\n`
      : paths.map((path) => `export * from ${path};\n`).join("");
    files[`index.${extension}`] = styled(text, layout);
  }
  return files;
}

function styled(text: string, { hasSemicolons, lineEnd }: Layout) {
  const bare = text.replace(/;(\n+ *)(?=[([`]|\/\*\* @type)/g, "$1;").replace(/;$/gm, "");
  return (hasSemicolons ? text : bare).replaceAll("\n", lineEnd);
}
