// For what the page's own order of steps guarantees, and the type checker cannot see.

/**
 * Returns a value that cannot be missing where it is asked for. If it is, that is a bug.
 * @template T
 * @param {T} value @returns {NonNullable<T>}
 */
export function sure(value) {
  if (value == null) throw new TypeError("The page lacks a value that this step needs.");
  return value;
}
