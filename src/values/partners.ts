/** Which parts are taken to be equal, directly or through others. It is a union-find forest. */
export class Partners {
  private readonly parents = new Map<object, object>();

  areJoined(a: object, b: object): boolean {
    return this.rootOf(a) === this.rootOf(b);
  }

  /** The two must not be joined yet. */
  join(a: object, b: object): void {
    this.parents.set(this.rootOf(a), this.rootOf(b));
  }

  /** It halves the path that it follows, which keeps all paths short. */
  private rootOf(part: object): object {
    const { parents } = this;
    let current = part;
    for (let parent = parents.get(current); parent; parent = parents.get(current)) {
      const grandparent = parents.get(parent) ?? parent;
      parents.set(current, grandparent);
      current = grandparent;
    }
    return current;
  }
}
