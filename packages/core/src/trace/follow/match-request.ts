import { posix } from 'node:path';
import { firstSegments } from '../../npm/specifier.ts';
import { installedNameOf } from '../option-key.ts';
import { toRegExp, type TreeResolver } from '../resolve/tree-resolver.ts';
import { ANY } from '../scan/script-scan.ts';

/** Finds the files that a script may load by a request with `ANY` in it. */
export function matchRequest(
  resolver: TreeResolver,
  scriptPath: string,
  pattern: string,
): string[] {
  const from = posix.dirname(scriptPath);
  if (pattern.startsWith('.')) return resolver.match(posix.join(from, pattern));
  // The name, the subpath or both may be partly unknown, as in `plugin-${ANY}/locale/${ANY}`.
  const namePattern = firstSegments(pattern);
  const subpath = pattern.slice(namePattern.length);
  return matchPackageNames(resolver, namePattern).flatMap((name) => {
    const dir = resolver.findPackage(from, name);
    if (dir === undefined) return [];
    return subpath.includes(ANY)
      ? resolver.matchSubpath(dir, subpath)
      : resolver.resolve(from, name + subpath, 'either');
  });
}

function matchPackageNames(resolver: TreeResolver, namePattern: string): string[] {
  if (!namePattern.includes(ANY)) return [namePattern];
  const expression = toRegExp(namePattern);
  return resolver
    .packages()
    .map(installedNameOf)
    .filter((name) => expression.test(name));
}
