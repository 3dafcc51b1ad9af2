// From YAML text to JSON. An alias shares the value of its anchor, so nothing is expanded here.
import { join } from "node:path";
import { cwd } from "node:process";
import type { Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { failAt, failTooDeep, MAX_DEPTH } from "../../report.js";
import type { Budget } from "../budget.js";
import { hasParts } from "../json.js";
import { lineAt } from "../text.js";
import { isNoBound, keysOfText } from "./habits.js";
import { loadYaml, type Yaml } from "./peer.js";
import { treeOf } from "./syntax.js";

interface Value {
  readonly json: unknown;
  /** The same with numbers as they are spelt: `1.10` is "1.10", and `[1.10]` is `["1.10"]`. */
  readonly spelt: unknown;
  /** About the length of its JSON text, with all aliases expanded. */
  readonly size: number;
  /** Its levels of objects and arrays. */
  readonly height: number;
}

/** What `{ a }` has under `a`. */
const NOTHING: Value = { json: null, spelt: null, size: 4, height: 0 };

const collectionOf = (json: unknown, spelt: unknown, parts: readonly Value[]): Value => ({
  json,
  spelt,
  size: parts.reduce((sum, { size }) => sum + size + 1, 2),
  height: parts.reduce((most, { height }) => Math.max(most, height), 0) + 1,
});

class Converter {
  /** An anchor is `"open"` while its own value is being read. */
  private readonly anchors = new Map<string, Value | "open">();

  constructor(
    private readonly text: string,
    private readonly yaml: Yaml,
    private readonly budget: Budget,
  ) {}

  /** `depth` is the number of objects and arrays around `node`. */
  read(node: ParsedNode | null, depth: number): Value {
    if (!node) return NOTHING;
    const { anchor } = node;
    if (anchor) this.anchors.set(anchor, "open");
    const value = this.readByKind(node, depth);
    if (depth + value.height > MAX_DEPTH) failTooDeep(this.lineOf(node));
    // An anchor of the same name inside it is the later one, and stays.
    if (anchor && this.anchors.get(anchor) === "open") this.anchors.set(anchor, value);
    return value;
  }

  private readByKind(node: ParsedNode, depth: number): Value {
    if (this.yaml.isAlias(node)) return this.readAlias(node);
    if (this.yaml.isScalar(node)) return this.readScalar(node);
    return this.yaml.isSeq(node) ? this.readList(node, depth) : this.readMap(node, depth);
  }

  private readAlias(node: Alias.Parsed): Value {
    const value = this.anchors.get(node.source);
    if (!value) failAt(this.lineOf(node), `*${node.source} has no anchor before it`);
    if (value === "open") {
      failAt(this.lineOf(node), `*${node.source} is inside its own anchor: use $ref for a cycle`);
    }
    this.budget.spendOnAlias(value.size, () => this.lineOf(node));
    return value;
  }

  private readScalar(node: Scalar.Parsed): Value {
    const { value: json, source } = node;
    const isNumber = typeof json === "number";
    if (isNumber && !Number.isFinite(json)) {
      failAt(this.lineOf(node), `JSON has no number ${source}: quote it, or leave it out`);
    }
    return { json, spelt: isNumber ? source : json, size: source.length + 2, height: 0 };
  }

  private readList({ items }: YAMLSeq.Parsed, depth: number): Value {
    const values = items.map((item) => this.read(item, depth + 1));
    const spelt = values.map((value) => (value.height === 0 ? value.spelt : value.json));
    return collectionOf(
      values.map(({ json }) => json),
      spelt,
      values,
    );
  }

  private readMap({ items }: YAMLMap.Parsed, depth: number): Value {
    const entries = new Map<string, unknown>();
    const own = new Map<string, Value>();
    const parts: Value[] = [];
    for (const { key: keyNode, value: node } of items) {
      const name = this.read(keyNode, depth + 1);
      if (name.height > 0) failAt(this.lineOf(keyNode), "a key must be text: quote it");
      const key = `${name.spelt}`;
      if (this.yaml.isScalar(node) && isNoBound(key, node.value)) continue;
      const value = this.read(node, depth + 1);
      parts.push(name, value);
      if (key === "<<" && this.yaml.isScalar(keyNode) && keyNode.type === "PLAIN") {
        this.merge(entries, value, keyNode);
        continue;
      }
      if (own.has(key)) failAt(this.lineOf(keyNode), `the key ${key} is there twice`);
      own.set(key, value);
      entries.set(key, value.json);
    }
    for (const key of keysOfText(entries.get("type"), depth === 0)) {
      const value = own.get(key);
      if (value) entries.set(key, value.spelt);
    }
    // This makes `__proto__` a key like any other, as `JSON.parse` does.
    const json = Object.fromEntries(entries);
    return collectionOf(json, json, parts);
  }

  /** `<<: [*a, *b]` adds the keys of `a` that are missing, and then those of `b`. */
  private merge(entries: Map<string, unknown>, { json }: Value, keyNode: ParsedNode): void {
    for (const source of [json].flat()) {
      if (!hasParts(source) || Array.isArray(source)) {
        failAt(this.lineOf(keyNode), "<< takes an object, or a list of them");
      }
      for (const [key, part] of Object.entries(source)) {
        if (!entries.has(key)) entries.set(key, part);
      }
    }
  }

  private lineOf({ range }: ParsedNode): string {
    return lineAt(this.text, range[0]);
  }
}

export const jsonOfYaml = (saved: string, budget: Budget): unknown => {
  // Under `npx`, or installed globally, the command lies outside the project that has the package.
  const yaml = loadYaml([import.meta.url, join(cwd(), "package.json")]);
  // The package takes no lone CR for a line break.
  const text = saved.replace(/\r\n?/g, "\n");
  return new Converter(text, yaml, budget).read(treeOf(text, yaml), 0).json;
};
