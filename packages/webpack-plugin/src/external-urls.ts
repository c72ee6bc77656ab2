import { PackageSplitterError } from '@package-splitter/core';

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

/** Asked for the URL of an external, the bundler loads it and takes its exports for the URL. */
export function checkNotUrl(
  { externalType, userRequest }: { externalType: string; userRequest: string },
  dependencyType: string,
  file: string | undefined,
): void {
  const hint = FIXES.get(dependencyType);
  if (hint === undefined || !/^(?:(?:node-)?commonjs|module|import)/.test(externalType)) return;
  throw new PackageSplitterError(
    'BUNDLER_UNSUPPORTED',
    `${dependencyType} asks where the external "${userRequest}" is, but the bundler has compiled that to loading it, so it cannot give the path.`,
    { file, hint },
  );
}
