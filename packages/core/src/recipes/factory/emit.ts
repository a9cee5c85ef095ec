import ts from "typescript";
import { flowOf, isInTest } from "../../analysis/index.ts";
import { isNullable } from "../../edits/casts.ts";
import { replace } from "../../edits/change.ts";
import { asReceiver, code, joined } from "../../edits/code.ts";
import { fallbackOperatorIn } from "../../edits/compiler-support.ts";
import type { Editor } from "../../edits/editor.ts";
import { styleOf } from "../../edits/style.ts";
import type { Code } from "../../model/change.ts";
import type { Project } from "../../model/project.ts";
import { writeBoundaryCall } from "./boundary-calls.ts";
import { writeCall } from "./cast-calls.ts";
import { treatmentOf } from "./check.ts";
import { asData } from "./data.ts";
import { factoryKindFor } from "./leniency.ts";
import { writeLoaderCall } from "./loaders.ts";
import { type DataCast, type DataCopy, type FactoryMatch, hasOneSource } from "./match.ts";
import { factoryOf } from "./methods.ts";
import { hasPlainParts, revivalOf } from "./revival.ts";
import { writeTestsLast } from "./test-sites.ts";

export function emitFactory({ swaps, copies, casts }: FactoryMatch, editor: Editor): void {
  const { project } = editor;
  const castWriters = [...casts].flatMap(([owner, ofClass]) => {
    const needsOf = (some: readonly DataCast[]) => ({
      flow: flowOf(some, project, [owner]),
      isNeeded: revivalOf(some, project).isNeeded,
    });
    // What a test does with its data has no say in which factory production code gets.
    const inProduction = ofClass.filter(({ node }) => !isInTest(node, project));
    const ofAll = needsOf(ofClass);
    const ofProduction = inProduction.length < ofClass.length ? needsOf(inProduction) : ofAll;
    const { loader } = treatmentOf(ofClass, owner, project);
    return ofClass.map((cast) => {
      const { flow, isNeeded } = isInTest(cast.node, project) ? ofAll : ofProduction;
      const kind =
        isNeeded && hasPlainParts(cast, project) ? "revived" : factoryKindFor(cast, flow, project);
      const write = cast.isAtBoundary ? writeBoundaryCall : writeCall;
      return {
        node: cast.node,
        write: () => {
          if (loader) writeLoaderCall(cast, loader, editor);
          else write(cast, kind, editor);
        },
      };
    });
  });
  writeTestsLast(
    [
      ...swaps.map(({ site, form }) => ({
        node: site.node,
        write: () => {
          form.write(editor);
        },
      })),
      ...copies.map((copy) => ({
        node: copy.site.node,
        write: () => {
          writeCopy(copy, editor);
        },
      })),
      ...castWriters,
    ],
    editor,
  );
}

/** `Object.assign(new User(), row)` moves into the class. */
function writeCopy({ site, named, owner, passed }: DataCopy, editor: Editor): void {
  const { project } = editor;
  const { node, blank, sources } = site;
  const [first] = sources;
  const single = passed.length > 0 ? "configured" : "constructed";
  const kind = ts.isNewExpression(blank) ? (hasOneSource(site) ? single : "merged") : "assigned";
  const type =
    first && project.checker.getNonNullableType(project.checker.getTypeAtLocation(first));
  const name = factoryOf(kind, owner, type, editor);
  const typeArguments = blank.typeArguments ? code`<${joined(blank.typeArguments, ", ")}>` : "";
  const values = [...sources.map((source) => asSource(source, project)), ...passed];
  editor.add(
    replace(node, code`${asReceiver(named)}.${name}${typeArguments}(${joined(values, ", ")})`),
  );
}

/** `Object.assign` passes over `null` and `undefined`, as it does over an empty object. */
function asSource(source: ts.Expression, project: Project): Code {
  if (ts.isSpreadElement(source)) return source;
  const mayBeAbsent =
    styleOf(source).typed && isNullable(project.checker.getTypeAtLocation(source));
  const or = fallbackOperatorIn(source.getSourceFile(), project);
  return mayBeAbsent ? code`${asReceiver(source)} ${or} {}` : asData(source, project);
}
