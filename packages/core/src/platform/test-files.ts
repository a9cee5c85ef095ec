const TEST_FILE = /\.(?:test|spec)\.[^/]*$|(?:^|\/)(?:__tests__|__mocks__|tests?)\//;

/** The folders above the project say nothing of its files. */
export function isTestFile(fileName: string, projectFolder: string): boolean {
  const [file = "", folder = ""] = [fileName, `${projectFolder}/`].map((path) =>
    path.replace(/[\\/]+/g, "/"),
  );
  return TEST_FILE.test(
    file.slice(file.startsWith(folder) ? folder.length : file.lastIndexOf("/") + 1),
  );
}
