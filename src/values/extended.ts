/**
 * `{ ...base, ...more }` for code that runs many times in each sheet. Where a spread adds a key, Node 20 gives each
 * result a hidden class of its own, and all code that reads such objects slows down.
 */
export function extended<Base extends object, const More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
