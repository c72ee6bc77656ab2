import type { Node } from 'oxc-parser';

/** A block or a function, and what it declares by name. */
interface Scope<Value> {
  start: number;
  end: number;
  names: Map<string, Value>;
  outer: Scope<Value> | undefined;
}

/**
 * Creates a function that finds what a name means at an offset in the code. It goes by position,
 * so that a caller needs only the identifier, and not the nodes above it.
 */
export function createScopeLookup<Value>(
  namesByScope: ReadonlyMap<Node, Map<string, Value>>,
): (name: string, offset: number) => Value | undefined {
  const scopes = nestScopes(namesByScope);
  return (name, offset) => {
    for (let scope = lastStartedAt(scopes, offset); scope; scope = scope.outer) {
      const value = offset < scope.end ? scope.names.get(name) : undefined;
      if (value) return value;
    }
    return undefined;
  };
}

/** Sorts the scopes by their start, and links each to the one around it. */
function nestScopes<Value>(namesByScope: ReadonlyMap<Node, Map<string, Value>>): Scope<Value>[] {
  const scopes = [...namesByScope].map(([{ type, start, end }, names]): Scope<Value> => {
    // Parsers differ on where a program starts and ends.
    const range = type === 'Program' ? { start: -1, end: Infinity } : { start, end };
    return { ...range, names, outer: undefined };
  });
  scopes.sort((first, second) => first.start - second.start || second.end - first.end);
  let previous: Scope<Value> | undefined;
  for (const scope of scopes) {
    while (previous && previous.end <= scope.start) previous = previous.outer;
    scope.outer = previous;
    previous = scope;
  }
  return scopes;
}

function lastStartedAt<Value>(scopes: Scope<Value>[], offset: number): Scope<Value> | undefined {
  let low = 0;
  let high = scopes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((scopes[middle]?.start ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  return scopes[low - 1];
}
