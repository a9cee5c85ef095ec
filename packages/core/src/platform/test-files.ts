/** `api-spec.ts` and `specs/` are each common in production code, so it takes both. */
const TEST_FILE =
  /\.(?:test|spec|e2e-spec|cy|stories)\.[^/]*$|(?:^|\/)(?:(?:__(?:tests|mocks|fixtures)__|tests?)\/|specs?\/.*[-_]spec\.[^/]*$)/;

/** The folders above the project say nothing of its files. */
export function isTestFile(fileName: string, projectFolder: string): boolean {
  const [file = "", folder = ""] = [fileName, `${projectFolder}/`].map((path) =>
    path.replace(/[\\/]+/g, "/"),
  );
  return TEST_FILE.test(
    file.slice(file.startsWith(folder) ? folder.length : file.lastIndexOf("/") + 1),
  );
}
