// From YAML text to the tree of its one document.
import type { CST, ParsedNode, ScalarTag } from "yaml";
import { failAt, failTooDeep, InputError, MAX_DEPTH } from "../../report.js";
import { lineAt } from "../text.js";
import type { Yaml } from "./peer.js";

/** YAML 1.1's tags for what is text here too, as in `!!merge <<` and `!!timestamp 2024-01-31`. */
const TEXT_TAGS: ScalarTag[] = ["merge", "timestamp"].map((name) => ({
  tag: `tag:yaml.org,2002:${name}`,
  resolve: (text) => text,
}));

/** Stops at the first level too many, before the package's recursion can overflow the stack. */
function* tokensOf(text: string, yaml: Yaml): Generator<CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack holds the document, each open collection, and then one scalar.
    if (parser.stack.length > MAX_DEPTH + 2) failTooDeep(lineAt(text, parser.offset));
  }
  yield* parser.end();
}

export const treeOf = (text: string, yaml: Yaml): ParsedNode => {
  const composer = new yaml.Composer({
    // Even under `%YAML 1.1`, `no` and `2024-01-31` are strings.
    schema: "core",
    resolveKnownTags: false,
    customTags: TEXT_TAGS,
    // The package's own check takes quadratic time.
    uniqueKeys: false,
  });
  let tree: ParsedNode | undefined;
  for (const { contents, errors, warnings } of composer.compose(tokensOf(text, yaml), true)) {
    const [error] = errors;
    if (error) failAt(lineAt(text, error.pos[0]), `not valid YAML: ${error.message}`);
    const tag = warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED")?.pos;
    if (tag) failAt(lineAt(text, tag[0]), `JSON has no such value as this ${text.slice(...tag)}`);
    // A `---` at the end of a file begins a document that holds nothing.
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (tree) failAt(lineAt(text, contents.range[0]), "a second document: keep one in each file");
    tree = contents;
  }
  if (!tree) throw new InputError("it is empty");
  return tree;
};
