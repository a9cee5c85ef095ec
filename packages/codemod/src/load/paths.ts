import { realpathSync } from "node:fs";
import path from "node:path";

// Every path in the loader is absolute and has `/`, as TypeScript's own are.

export function absolute(...parts: string[]): string {
  return withSlashes(path.resolve(...parts));
}

export function relative(from: string, to: string): string {
  return withSlashes(path.relative(from, to));
}

function withSlashes(file: string): string {
  return path.sep === "/" ? file : file.replaceAll(path.sep, "/");
}

/** Nothing for a missing file, a dangling link or a loop of links. */
export function realPath(file: string): string | undefined {
  try {
    return withSlashes(realpathSync.native(file));
  } catch {
    return undefined;
  }
}

export function folderOf(file: string): string {
  return withSlashes(path.dirname(file));
}

/** True for the folder itself too. */
export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The folder, then each one above it. */
export function upwardsFrom(folder: string): string[] {
  const parent = folderOf(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

export function commonFolder(folders: readonly string[]): string | undefined {
  const [first] = folders;
  if (first === undefined) return undefined;
  return upwardsFrom(first).find((above) => folders.every((folder) => isInside(above, folder)));
}

export const isCode = (file: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/.test(file);

export const isJavaScript = (file: string): boolean => /\.(?:[cm]?js|jsx)$/.test(file);

export const isDeclaration = (file: string): boolean => /\.d\.[cm]?ts$/.test(file);

export const isDependency = (file: string): boolean => file.includes("/node_modules/");

export const withoutExtension = (file: string): string =>
  file.replace(/(?:\.d)?\.(?:[cm]?[jt]s|[jt]sx)$/, "");

/** HTML, or a server's template for it. */
export function isPage(path: string): boolean {
  return /\.(?:html?|ejs|hbs|handlebars|mustache|njk|pug|liquid|twig|php|erb|jsp|cshtml)$/.test(
    path,
  );
}
