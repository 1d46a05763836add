/** A map that forgets its oldest entry when it is full. */
export class BoundedCache<Value> extends Map<string, Value> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  /** Stores a value, and returns it. */
  keep(key: string, value: Value): Value {
    if (this.size >= this.#capacity) this.delete(this.keys().next().value!);
    this.set(key, value);
    return value;
  }
}
