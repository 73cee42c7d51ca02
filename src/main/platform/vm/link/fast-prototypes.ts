/**
 * V8 turns a prototype into a hash table when a lazy method is put on it or becomes a real one, and code that
 * it optimises meanwhile never inlines calls through it. Undoing that takes time in proportion to
 * the prototype's size, so a large one waits until a thread has worked for a whole quantum.
 */

const MOST_PROPERTIES_AT_ONCE = 64;

const large = new WeakSet<object>();
const waiting = new Set<object>();

function restore(prototype: object): void {
  // An object is laid out again when it is made a prototype, and `for…in` marks it as worth that.
  for (const key in Object.setPrototypeOf({}, prototype)) void key;
}

export function restoreLater(prototype: object): void {
  waiting.add(prototype);
}

export function keepFast(prototype: object): void {
  if (!large.has(prototype) && Reflect.ownKeys(prototype).length > MOST_PROPERTIES_AT_ONCE)
    large.add(prototype);
  if (large.has(prototype)) restoreLater(prototype);
  else restore(prototype);
}

export function restorePrototypes(): void {
  if (waiting.size === 0) return;
  waiting.forEach(restore);
  waiting.clear();
}
