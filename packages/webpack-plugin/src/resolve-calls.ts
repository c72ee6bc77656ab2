import { PackageSplitterError, type Host } from '@package-splitter/core';

const FIXES = new Map([
  [
    'import.meta.resolve()',
    'Leave the call to Node: emit ES modules, and set module.parser.javascript.importMeta to { resolve: false }.',
  ],
  [
    'new URL()',
    "Have the bundler emit the file: leave it out of `externals`, whose functions see such a request with dependencyType 'url'.",
  ],
]);

interface Use {
  /** The type of the bundler's dependency. */
  by: string;
  importer: string | undefined;
  optional: boolean;
}

/**
 * Asked for the URL of an external, the bundler loads it and takes its exports for the URL. Asked by
 * `require.resolve`, it gives a module id, which does serve as a key of `require.cache`, or in a
 * `try` as a sign that the package exists.
 */
export function checkPathUses(
  { externalType, userRequest }: { externalType: string; userRequest: string },
  uses: Use[],
  host: Host,
): void {
  if (!/^(?:(?:node-)?commonjs|module|import)/.test(externalType)) return;
  for (const { by, importer, optional } of uses) {
    const hint = FIXES.get(by);
    if (hint !== undefined) {
      throw new PackageSplitterError(
        'BUNDLER_UNSUPPORTED',
        `${by} asks where the external "${userRequest}" is, but the bundler has compiled that to loading it, so it cannot give the path.`,
        { file: importer, hint },
      );
    }
    if (by === 'require.resolve' && !optional) {
      host.warn({
        code: 'RESOLVE_BROKEN',
        message: `In ${importer ?? 'the bundle'}, the bundler has compiled require.resolve("${userRequest}") to a module id. For a path, write __non_webpack_require__.resolve, or if this file is a library's, make the library external.`,
      });
    }
  }
}
