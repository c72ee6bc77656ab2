import { nameFirstFew, PackageSplitterError, type Host } from '@package-splitter/core';
import type { DeclaredExternal } from './external-requests.ts';

const COMMONJS_OR_ESM_TYPE = /^(?:(?:node-)?commonjs|module|import)/;

/** The types of dependency that ask for a URL, each with the way to get a working URL. */
const HINT_BY_URL_DEPENDENCY = new Map([
  [
    'import.meta.resolve()',
    'Leave the call to Node: emit ES modules, and set module.parser.javascript.importMeta to { resolve: false }.',
  ],
  [
    'new URL()',
    "Have the bundler emit the file: leave it out of `externals`, whose functions see such a request with dependencyType 'url'.",
  ],
]);

/** One place where the source refers to an external. */
export interface ExternalUse {
  /** The bundler's name for the kind of reference, such as `cjs require` or `import()`. */
  dependencyType: string;
  importer: string | undefined;
  optional: boolean;
}

/**
 * Checks for code that asks where an external is, which the bundler compiles wrongly.
 *
 * Asking for the URL is an error, because the bundler loads the external and takes its exports for
 * the URL. `require.resolve` gives a module id instead of a path. That is only a warning, since the
 * id still works as a key of `require.cache`. A call in a `try` gets no warning, since it only
 * tests whether the package exists.
 */
export function checkResolveCalls(
  { externalType, userRequest }: DeclaredExternal,
  uses: ExternalUse[],
  host: Host,
): void {
  if (!COMMONJS_OR_ESM_TYPE.test(externalType)) return;
  for (const { dependencyType, importer } of uses) {
    const hint = HINT_BY_URL_DEPENDENCY.get(dependencyType);
    if (hint !== undefined) {
      throw new PackageSplitterError(
        'BUNDLER_UNSUPPORTED',
        `${dependencyType} asks where the external "${userRequest}" is, but the bundler has compiled that to loading it, so it cannot give the path.`,
        { file: importer, hint },
      );
    }
  }
  const resolvers = uses
    .filter(({ dependencyType, optional }) => dependencyType === 'require.resolve' && !optional)
    .map(({ importer }) => importer ?? 'the bundle');
  if (resolvers.length === 0) return;
  host.warn({
    code: 'RESOLVE_BROKEN',
    subject: userRequest,
    message: `In ${nameFirstFew(resolvers)}, the bundler has compiled require.resolve("${userRequest}") to a module id. For a path, write __non_webpack_require__.resolve, or if the file is a library's, make the library external.`,
  });
}
