// Tells from the text alone which files are worth parsing. The parser is native code that recurses,
// so a very deep file ends the process, and no `catch` can help.

/** `.match({`, or a type argument, a cast or a comment that may hide the brace. */
const METHOD_CALL = /\.\s*match(?:Exhaustive)?\s*(?:<|\/[*/]|\([\s(]*(?:[{<]|\/[*/]))/;

const FROM_PACKAGE = /\bfrom\s*["']iron-enum["']/g;
const NAMESPACE = /\*\s*as\s+([^\s/]+)/;

function importsMatch(source: string): boolean {
  return [...source.matchAll(FROM_PACKAGE)].some(({ index }) => {
    const clause = source.slice(source.lastIndexOf("import", index), index);
    const namespace = NAMESPACE.exec(clause)?.[1];
    return namespace ? source.includes(`${namespace}.match`) : /\bmatch\b/.test(clause);
  });
}

export const mayHaveArms = (source: string): boolean =>
  METHOD_CALL.test(source) || importsMatch(source);
