// The key of a snapshot is a package id followed by any number of suffixes in brackets, which may
// be nested: `a@1.0.0(patch_hash=f0)(b@2.0.0(c@3.0.0))`. In version 6, the id of a registry package
// starts with a slash. A dependency's reference is the key without the dependency's own name, such
// as `1.0.0(b@2.0.0)`, or the whole key where the names differ, as for an alias.

const PATCH_SUFFIX = /^\(patch_hash=(\w+)\)/;

/** A snapshot's key without its `(patch_hash=…)` and `(peer@version)` suffixes. */
export function packageIdOf(key: string): string {
  if (!key.endsWith(')')) return key;
  let depth = 0;
  let idLength = key.length;
  // Scan from the right, because a local path in the id may have brackets of its own.
  for (let index = key.length - 1; index >= 0; index--) {
    const character = key[index];
    if (character === ')') depth++;
    else if (depth === 0) break;
    else if (character === '(') depth--;
    if (depth === 0) idLength = index;
  }
  return key.slice(0, idLength);
}

export function patchHashOf(key: string): string | undefined {
  const suffixes = key.slice(packageIdOf(key).length);
  return PATCH_SUFFIX.exec(suffixes)?.[1];
}

/** The start of a key, which a reference leaves out when the dependency has that name. */
export function keyPrefixOf(name: string, isLegacy: boolean): string {
  return isLegacy ? `/${name}@` : `${name}@`;
}
