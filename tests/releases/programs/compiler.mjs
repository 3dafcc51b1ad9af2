// Compiles each project that is named on a line of its input, and answers with a line of JSON.
// One process serves all releases, so the compiler warms up once, and parses the libraries once.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const ts = createRequire(import.meta.url)(process.argv[2]);
const libraries = new Map();

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes("/node_modules/")) return getSourceFile(path, ...rest);
    if (!libraries.has(path)) libraries.set(path, getSourceFile(path, ...rest));
    return libraries.get(path);
  };
  return host;
}

function errorsIn(project) {
  const { config } = ts.readConfigFile(`${project}/tsconfig.json`, ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const program = ts.createProgram(fileNames, options, hostFor(options));
  return [...errors, ...ts.getPreEmitDiagnostics(program)].map(({ file, start, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    if (!file) throw new Error(message);
    return {
      file: file.fileName,
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      message,
    };
  });
}

for await (const project of createInterface({ input: process.stdin })) {
  process.stdout.write(`${JSON.stringify(errorsIn(project))}\n`);
}
