// One file open in the editor service of each compiler. A place is an offset into its text.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compilers, installed, projectWith, strictOptions } from "../support/sandbox.js";

// Each edit makes a new checker, which would read all of the DOM's types again.
const options = { ...strictOptions, lib: ["es2022"] };

/** TypeScript up to 6 has its service in a library. `read` gives the file's present text. */
export function serviceFor(ts, file, read) {
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? read() : ""),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? read() : ts.sys.readFile(name)),
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(options, "").options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}

function inProcess(ts, file) {
  let text = "";
  const service = serviceFor(ts, file, () => text);
  const places = (found = []) =>
    found.filter(({ fileName }) => fileName === file).map(({ textSpan }) => textSpan.start);
  return {
    open(code) {
      text = code;
    },
    rename: (at) => places(service.findRenameLocations(file, at, false, false)),
    references: (at) => places(service.getReferencesAtPosition(file, at)),
    definitions: (at) => places(service.getDefinitionAtPosition(file, at)),
    completions: (at) =>
      service.getCompletionsAtPosition(file, at, {})?.entries.map(({ name }) => name) ?? [],
    close: () => service.dispose(),
  };
}

/** Starts a server of the Language Server Protocol, and returns the means to talk to it. */
function connect([command, ...args], cwd) {
  const server = spawn(command, args, { cwd, stdio: ["pipe", "pipe", "ignore"] });
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const waiting = [];
  let unread = "";
  // In Latin-1 a character is a byte, which is what the header counts.
  server.stdout.setEncoding("latin1").on("data", (chunk) => {
    unread += chunk;
    for (;;) {
      const [head, length] = unread.match(/^Content-Length: (\d+)\r\n\r\n/) ?? [];
      if (!head || unread.length < head.length + Number(length)) return;
      const { id, method, result, error } = JSON.parse(unread.substr(head.length, Number(length)));
      unread = unread.slice(head.length + Number(length));
      if (method && id !== undefined) send({ id, result: null });
      else if (error) waiting[id].reject(new Error(error.message));
      else if (!method) waiting[id].resolve(result);
    }
  });
  return {
    tell: (method, params) => send({ method, params }),
    ask: (method, params) =>
      new Promise((resolve, reject) =>
        send({ id: waiting.push({ resolve, reject }) - 1, method, params }),
      ),
    close() {
      server.stdin.end();
      return once(server, "exit");
    },
  };
}

/** TypeScript 7 has a server. */
async function overProtocol(command, folder, file) {
  const { ask, tell, close } = connect([...command, "--lsp", "--stdio"], folder);
  const uri = pathToFileURL(file).href;
  await ask("initialize", { processId: null, rootUri: pathToFileURL(folder), capabilities: {} });
  tell("initialized", {});
  let text = "";
  let version = 1;
  tell("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version, text } });

  const askAt = (method, at, more = {}) => {
    const lines = text.slice(0, at).split("\n");
    const position = { line: lines.length - 1, character: lines.at(-1).length };
    return ask(`textDocument/${method}`, { textDocument: { uri }, position, ...more });
  };
  const offsetOf = ({ range: { start } }) =>
    [...text.split("\n", start.line), ""].join("\n").length + start.character;
  const places = (found) => (found ?? []).filter((place) => place.uri === uri).map(offsetOf);
  return {
    open(code) {
      text = code;
      const textDocument = { uri, version: ++version };
      tell("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    },
    rename: async (at) =>
      (await askAt("rename", at, { newName: "New" }))?.changes[uri].map(offsetOf) ?? [],
    references: async (at) =>
      places(await askAt("references", at, { context: { includeDeclaration: true } })),
    definitions: async (at) => places(await askAt("definition", at)),
    completions: async (at) => (await askAt("completion", at))?.items.map(nameOf) ?? [],
    close,
  };
}

// The label of an optional member ends in a question mark.
const nameOf = ({ label }) => label.replace(/\?$/, "");

/** Starts the service of one of `compilers` on a project that has the package. */
export function startEditor(version) {
  const folder = projectWith({ "tsconfig.json": { compilerOptions: options }, "a.ts": "" });
  const file = `${folder}/a.ts`;
  if (version === "7") return overProtocol(compilers[version], folder, file);
  const library = installed(version === "6" ? "typescript" : `typescript-${version}`);
  return inProcess(createRequire(import.meta.url)(library), file);
}
