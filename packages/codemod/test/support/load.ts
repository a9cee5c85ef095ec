import path from "node:path";
import { Compiler } from "../../src/load/compiler.ts";
import { loadProject } from "../../src/load/project.ts";
import { findRoot } from "../../src/load/root.ts";
import { readTargets, Selection } from "../../src/load/selection.ts";
import { readWorkspace } from "../../src/load/workspace.ts";

/** The project that a command run in `cwd` would see, with ways to ask about it by short names. */
export function load(cwd: string, paths: string[] = []) {
  const selection = new Selection(readTargets(cwd, paths));
  const root = findRoot(cwd, paths);
  const compiler = new Compiler(readWorkspace(root, selection, cwd));
  const project = loadProject(compiler, selection);
  const nameOf = (file: string) => path.relative(root, file).replaceAll("\\", "/");
  const file = (name: string) => {
    const found = project.files.find(({ fileName }) => nameOf(fileName) === name);
    if (!found) throw new Error(`${name} is not in the project.`);
    return found;
  };
  return {
    root,
    compiler,
    project,
    file,
    names: project.files.map(({ fileName }) => nameOf(fileName)).sort(),
    unread: project.unreadFiles.map((unread) => nameOf(unread.path)).sort(),
    skipped: Object.fromEntries(
      [...compiler.workspace.skipped].map(([name, why]) => [nameOf(name), why]),
    ),
    publishes: (name: string) => project.packageOf(file(name)).publishes(file(name)),
    possible: (specifier: string, from: string) =>
      project
        .possibleModules(specifier, file(from).fileName)
        .map(({ fileName }) => nameOf(fileName))
        .sort(),
    /** Where the checker finds the last mention of `name` in a file declared. */
    declarerOf(name: string, from: string) {
      const source = file(from);
      const offset = source.text.lastIndexOf(name);
      let node = source;
      for (let next = source; next;) {
        node = next;
        next = node.forEachChild((child) =>
          child.pos <= offset && offset < child.end ? child : undefined,
        );
      }
      const declaration = project.checker.getTypeAtLocation(node).symbol?.declarations?.[0];
      return declaration && nameOf(declaration.getSourceFile().fileName);
    },
  };
}
