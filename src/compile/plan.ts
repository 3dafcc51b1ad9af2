// The edits of one file, and what they need declared.
import type { Span } from "oxc-parser";
import type { Comments } from "./comments.js";
import type { Edit, Part } from "./output.js";
import type { Host, Site } from "./sites.js";

/** Writes the statement that ends a match with this result. */
export type Exit = (result: Part) => Part;

// The result may start with a comment that ends its line.
export const byReturn: Exit = (result) => ["return (", result, ");"];

export class Plan {
  readonly comments: Comments;
  readonly allowsLet: boolean;
  readonly edits: Edit[] = [];
  /** What `return` has become in each arm that is now a block. */
  readonly exits: Map<Host, Exit> = new Map();
  /** The `return` statements and arrow bodies that are matches themselves. */
  readonly tails: ReadonlySet<Span | undefined>;
  /** The name of the function that an operand is passed through. */
  readonly identity: string;
  readonly #declarations = new Map<Host, Set<string>>();
  readonly #marker: string;
  #count = 0;

  constructor(source: string, sites: readonly Site[], comments: Comments, allowsLet: boolean) {
    this.comments = comments;
    this.allowsLet = allowsLet;
    this.tails = new Set(sites.map(({ tail }) => tail));
    let marker = "$m";
    while (source.includes(marker)) marker += marker;
    this.#marker = marker;
    this.identity = this.fresh("identity");
  }

  /** Returns a name that nothing else in the file has. */
  fresh(stem = ""): string {
    return `${stem}${this.#marker}${this.#count++}`;
  }

  /** Gives a function a block for a body, if it has none. Returns what is declared there. */
  open(host: Host): Set<string> {
    const declarations = this.#declarations.get(host) ?? new Set();
    this.#declarations.set(host, declarations);
    return declarations;
  }

  declare(host: Host, variables: Iterable<string>): void {
    for (const name of variables) this.open(host).add(`var ${name};`);
  }

  exitOf(host: Host): Exit {
    return this.exits.get(host) ?? byReturn;
  }

  /** All edits, with that of a body before those in it. */
  finish(): Edit[] {
    const bodies = [...this.#declarations].map(([host, all]) => this.#body(host, [...all]));
    return [...bodies, ...this.edits];
  }

  /** Puts the declarations at the end, clear of directives. They are hoisted from there. */
  #body(host: Host, declarations: string[]): Edit {
    const ending = declarations.length > 0 ? [";", declarations] : [];
    if (host.type === "Program") {
      // The end of the last statement, since a comment may end the file.
      const { start, end } = host.body.at(-1) ?? host;
      return { start, end, parts: [{ start, end }, ending] };
    }
    const body = host.body ?? host;
    if (!host.expression) return { start: body.end - 1, end: body.end, parts: [ending, "}"] };
    const value = this.comments.with(body);
    const statement = this.tails.has(body) ? value : this.exitOf(host)(value);
    return { ...value, parts: ["{", statement, ending, "}"] };
  }
}
