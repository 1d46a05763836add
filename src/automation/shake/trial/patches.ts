/** Changes to the page that are taken back, last first. */
export class Patches {
  readonly #undos: (() => void)[] = [];

  add(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** If someone has wrapped the new value since, it stays, so it must then only pass calls on. */
  replace<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    const original = owner[key];
    owner[key] = value;
    this.add(() => {
      if (owner[key] === value) owner[key] = original;
    });
  }

  undo(): void {
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }
}
