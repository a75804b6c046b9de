/** What a `Map` or `WeakMap` has under `key`. It is computed and stored when it is first asked for. */
export function cached<Key, Value>(
  store: Pick<Map<Key, Value>, "get" | "has"> & { set(key: Key, value: Value): unknown },
  key: NoInfer<Key>,
  compute: () => NoInfer<Value>,
): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const value = compute();
  store.set(key, value);
  return value;
}

/** Remembers results by key, and starts afresh when it is full, so that a batch of any length needs the same memory. */
export class BoundedCache<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly limit: number) {}

  get(key: string, compute: () => Value): Value {
    const known = this.values.get(key);
    if (known !== undefined || this.values.has(key)) return known as Value;
    if (this.values.size >= this.limit) this.values.clear();
    const value = compute();
    this.values.set(key, value);
    return value;
  }
}

/** Like `compute`, but it runs once for each object, and holds on to none. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => cached(values, key, () => compute(key));
}
