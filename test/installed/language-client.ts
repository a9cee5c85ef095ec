import { spawn } from "node:child_process";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { usersEnvironment } from "./consumer.ts";

// What VS Code's extension sends when the user has set nothing.
const SETTINGS = {
  validate: "on",
  packageManager: "npm",
  nodePath: null,
  experimental: {},
  run: "onType",
  onIgnoredFiles: "off",
  options: {},
  rulesCustomizations: [],
  problems: { shortenToSingleLine: false },
  codeActionOnSave: { enable: false, mode: "all" },
  codeAction: {
    disableRuleComment: { enable: true, location: "separateLine", commentStyle: "line" },
    showDocumentation: { enable: true },
  },
};

/** As much of an editor as it takes to hold one buffer, connected to the real server. */
export async function openEditor(server, folder, file) {
  const child = spawn(process.execPath, [server, "--stdio"], {
    cwd: folder,
    // In CI the parser assumes a single run, and reads each file from the disk.
    env: { ...usersEnvironment(), CI: "" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  onTestFinished(() => {
    connection.dispose();
    child.kill("SIGKILL");
  });
  child.on("exit", () => connection.dispose());

  const workspaceFolder = { uri: pathToFileURL(folder).href, name: "consumer" };
  const textDocument = { uri: `${workspaceFolder.uri}/${file}` };
  const complaints = [];
  const edits = [];
  let text = "";
  let version = 1;

  connection.onRequest((method, params) => {
    if (method === "workspace/configuration") return [{ ...SETTINGS, workspaceFolder }];
    if (method === "workspace/applyEdit") {
      edits.push(...params.edit.documentChanges[0].edits);
      return { applied: true };
    }
    if (!/^(?:client|workspace)\//.test(method)) complaints.push({ method, params });
    return null;
  });
  connection.onNotification((method, params) => {
    if (method.startsWith("window/") && params.type <= 2) complaints.push({ method, params });
  });
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true, applyEdit: true } },
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { ...textDocument, languageId: "typescript", version, text },
  });

  const offsetOf = ({ line, character }) =>
    text.split("\n", line).reduce((sum, { length }) => sum + length + 1, character);

  return {
    /** The errors and warnings that the server showed or logged. */
    complaints,
    textIn: ({ start, end }) => text.slice(offsetOf(start), offsetOf(end)),

    /** Replaces the buffer without saving it, and answers its squiggles. */
    async type(next) {
      text = next;
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { ...textDocument, version: ++version },
        contentChanges: [{ text }],
      });
      return (await connection.sendRequest("textDocument/diagnostic", { textDocument })).items;
    },

    /** Picks the squiggle's suggestion from its code actions, and answers the text that it makes. */
    async applySuggestion(squiggle) {
      const actions = await connection.sendRequest("textDocument/codeAction", {
        textDocument,
        range: squiggle.range,
        context: { diagnostics: [squiggle] },
      });
      const { command } = actions.find(({ command }) => command.command.endsWith("Suggestion"));
      await connection.sendRequest("workspace/executeCommand", command);
      const { range, newText } = edits.pop();
      return text.slice(0, offsetOf(range.start)) + newText + text.slice(offsetOf(range.end));
    },
  };
}
