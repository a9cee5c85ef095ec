// Code that can be added to any program, and that leaves the planner knowing less than it did.
import ts from "typescript";
import type { ReportSite } from "../../src/run.ts";
import type { Files } from "../support/project.ts";

/** An addition moves no code to another line. */
type Addition = (files: Files, sites: readonly ReportSite[], call: string) => Files;

export const UNRELATED_CALLS = ["setTimeout(() => {}, 0);", "globalThis.track?.();"];

/** Puts `call` before each chosen statement, at the end of the code that precedes it. */
function withCall(
  files: Files,
  call: string,
  isChosen: (statement: ts.Statement) => boolean,
): Files {
  const edit = (name: string, text: string) => {
    const offsets: number[] = [];
    const visit = (node: ts.Node) => {
      const isListed = ts.isBlock(node.parent) || ts.isSourceFile(node.parent);
      // The start of a file is kept for its `#!` or its directive.
      if (isListed && node.pos > 0 && ts.isStatement(node) && isChosen(node))
        offsets.push(node.pos);
      node.forEachChild(visit);
    };
    ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true).forEachChild(visit);
    return offsets.reduceRight((code, at) => {
      const separator = /[;{]/.test(code[at - 1]) ? " " : "; ";
      return code.slice(0, at) + separator + call + code.slice(at);
    }, text);
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, edit(name, text)]));
}

const beforeEachSite: Addition = (files, sites, call) =>
  withCall(files, call, (statement) => {
    const source = statement.getSourceFile();
    const start = source.getLineAndCharacterOfPosition(statement.getStart()).line + 1;
    return sites.some(({ file, line }) => file === source.fileName && line === start);
  });

const inEachFunction: Addition = (files, _sites, call) =>
  withCall(files, call, ({ parent, pos }) => {
    const isBody = ts.isBlock(parent) && ts.isFunctionDeclaration(parent.parent);
    return isBody && parent.statements.pos === pos;
  });

const component: Addition = (files) => {
  const lines = Object.keys(files).map(
    (name, index) => `import * as module${index} from "./${name}";\ntrack(module${index});\n`,
  );
  return { ...files, "View.vue": `<script setup>\n${lines.join("")}</script>\n` };
};

export const ADDITIONS = {
  "an unrelated call before each site": beforeEachSite,
  "an unrelated call in each function": inEachFunction,
  "a component that imports each module": component,
};
