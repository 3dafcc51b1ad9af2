/** Which parts are taken to be equal, directly or through others. It is a union-find forest. */
export class Partners {
  /** A root is its own parent. So one look-up tells that a part has no partner, as most have none. */
  private readonly parents = new Map<object, object>();

  areJoined(a: object, b: object): boolean {
    return this.parents.has(a) && this.rootOf(a) === this.rootOf(b);
  }

  join(a: object, b: object): void {
    const root = this.rootOf(b);
    this.parents.set(this.rootOf(a), root).set(root, root);
  }

  /** It halves the path that it follows, which keeps all paths short. */
  private rootOf(part: object): object {
    const { parents } = this;
    let current = part;
    while (true) {
      const parent = parents.get(current) ?? current;
      if (parent === current) return current;
      const grandparent = parents.get(parent) ?? parent;
      parents.set(current, grandparent);
      current = grandparent;
    }
  }
}
