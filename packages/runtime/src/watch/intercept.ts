/** Whether the watcher's own code is running. Its calls of `fs` are not watched. */
let isObserving = false;

/** Runs the watcher's own code, which must never make the watched program fail. */
export function observe(work: () => void): void {
  if (isObserving) return;
  isObserving = true;
  try {
    work();
  } catch {
    // The program's own call follows, and reports a bad argument in Node's words.
  } finally {
    isObserving = false;
  }
}

/**
 * Replaces a method, if this version of Node has it. A proxy keeps the method's name and its
 * properties, such as the one that `util.promisify` looks for.
 */
export function replaceMethod(
  owner: object,
  name: string,
  replacement: (args: unknown[], callOriginal: () => unknown) => unknown,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const proxy = new Proxy(original, {
    apply: (target, self, args) => replacement(args, () => Reflect.apply(target, self, args)),
  });
  Reflect.set(owner, name, proxy);
}

/** Has `listener` see, and perhaps change, the arguments of each call of a method. */
export function beforeCall(owner: object, name: string, listener: (args: unknown[]) => void): void {
  replaceMethod(owner, name, (args, callOriginal) => {
    observe(() => listener(args));
    return callOriginal();
  });
}

/** A field of an argument that should be an object. */
export function fieldOf(value: unknown, name: string): unknown {
  return isObject(value) ? Reflect.get(value, name) : undefined;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}
