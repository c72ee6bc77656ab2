// The core imports this file too, so it must not use the DOM.

/**
 * The files that lead to `lastPath`, ending with `lastPath` itself. `originOf` gives the file that
 * brought a file in. The chain starts at a file that has no origin, or where it would form a cycle.
 */
export function listPathsLeadingTo(
  lastPath: string,
  originOf: (path: string) => string | undefined,
): string[] {
  const paths = new Set<string>();
  let path: string | undefined = lastPath;
  while (path !== undefined && !paths.has(path)) {
    paths.add(path);
    path = originOf(path);
  }
  return [...paths].reverse();
}
