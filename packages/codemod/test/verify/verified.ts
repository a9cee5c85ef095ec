import path from "node:path";
import { vi } from "vitest";
import { Verifier } from "../../src/verify/verify.ts";
import { load } from "../support/load.ts";
import { asFiles, inFolder, withDefaults } from "../support/project.ts";

// The recipes are meant never to add an error, so these plans are made by hand. Each edit is
// [file, old text, new text].

function renderEdits(plans, file) {
  const edits = plans.flatMap((plan) =>
    plan.edits.map(([name, from, to]) => ({
      plan,
      name,
      from,
      to,
      start: file(name).text.indexOf(from),
    })),
  );
  const rewrites = [...new Set(edits.map(({ name }) => name))].map((name) => {
    const own = edits.filter((edit) => edit.name === name).sort((a, b) => a.start - b.start);
    let { text } = file(name);
    let shift = 0;
    for (const edit of own) {
      edit.newStart = edit.start + shift;
      text = text.slice(0, edit.newStart) + edit.to + text.slice(edit.newStart + edit.from.length);
      edit.shift = shift += edit.to.length - edit.from.length;
    }
    const isIn = (edit, offset) =>
      edit.newStart <= offset && offset < edit.newStart + edit.to.length;
    return {
      file: file(name),
      text,
      plans: [...new Set(own.map(({ plan }) => plan))],
      plansAt: (offset) => own.filter((edit) => isIn(edit, offset)).map(({ plan }) => plan),
      originalOffset(offset) {
        const last = own.findLast((edit) => edit.newStart <= offset);
        return last && isIn(last, offset) ? last.start : offset - (last?.shift ?? 0);
      },
    };
  });
  return { rewrites, dropped: [] };
}

/** `prepare` is given the project's folder first. */
export function verified(files, edits, prepare?: (folder: string) => void) {
  return inFolder(withDefaults(asFiles(files)), (folder) => {
    prepare?.(folder);
    const { project, compiler, file } = load(folder);
    const plans = Object.entries(edits).map(([name, list]) => ({
      name,
      sites: [],
      changes: [],
      edits: list,
    }));
    const programs = vi.spyOn(compiler, "createProgram");
    let renders = 0;
    const render = (some) => (renders++, renderEdits(some, file));
    const verifier = new Verifier(render, project, compiler);
    const { rewrites, dropped } = verifier.verify(plans, "importers");
    verifier.close();
    return {
      kept: [
        ...new Set(rewrites.flatMap((rewrite) => rewrite.plans.map(({ name }) => name))),
      ].sort(),
      dropped: Object.fromEntries(
        dropped.map(({ name, obstacles: [obstacle] }) => [
          name,
          `${obstacle.file.slice(folder.length + 1)}:${obstacle.line} ${obstacle.message}`,
        ]),
      ),
      renders,
      skipped: [...compiler.workspace.skipped.values()],
      /** The roots of the programs that the bundled version 6 was asked for. */
      checked: programs.mock.calls.flatMap(([roots]) => roots.map((root) => path.basename(root))),
    };
  });
}
