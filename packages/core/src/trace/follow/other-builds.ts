// Many packages hold the same code several times: for `require`, for `import` and for browsers.
import { posix } from 'node:path';
import { manifestAt } from '../../files/packages-in-tree.ts';
import { recordIn } from '../../npm/manifest.ts';
import { isScript } from '../runtime-files.ts';
import type { TraceInputs } from './trace-state.ts';

/** The name of a folder that tells which kind of build is in it, such as `esm` or `lib-cjs`. */
const BUILD_FOLDER =
  /(?:^|[_.-])(?:f?esm?(?:\d+|next)?|mjs|module|cjs|commonjs|umd|amd|browser|web|deno)(?:$|[_.-])/i;
const FOR_BROWSERS = /[.-](?:min|umd|iife|browser)\.(?:[\w-]+\.)*[cm]?js$/;

/**
 * Creates a test for the scripts of the package in `dir` that belong to a build of which nothing
 * has been reached. Code that loads its own files by a computed name stays within its build.
 */
export function createOtherBuildTest(inputs: TraceInputs, dir: string): (path: string) => boolean {
  const { tree, resolver, reached } = inputs;
  const usedScripts = resolver
    .filesOf(dir)
    .filter((path) => isScript(path) && reached.reasons.has(path));
  if (usedScripts.length === 0) return () => false;
  const unusedFolders = findBuildFolders(inputs, dir).filter(
    (folder) => !usedScripts.some((path) => path.startsWith(folder)),
  );
  const usedExtensions = new Set(usedScripts.map((path) => posix.extname(path)));
  const usesBrowserBuild = usedScripts.some((path) => FOR_BROWSERS.test(path));

  function hasTwinInUse(path: string): boolean {
    if (usedExtensions.has(posix.extname(path))) return false;
    return [...usedExtensions].some((extension) => tree.has(path.replace(/\.\w+$/, extension)));
  }

  return (path) =>
    isScript(path) &&
    (unusedFolders.some((folder) => path.startsWith(folder)) ||
      (!usesBrowserBuild && FOR_BROWSERS.test(path)) ||
      hasTwinInUse(path));
}

/** A folder counts only if the manifest has an entry in it, since `es` may also be a language. */
function findBuildFolders({ tree }: TraceInputs, dir: string): string[] {
  const { main, module, browser, unpkg, exports } = manifestAt(tree, dir) ?? {};
  const rootExports = recordIn(exports)['.'] ?? exports;
  const entries = [main, module, browser, unpkg, rootExports].flatMap(listTargets);
  return [...new Set(entries)].flatMap((entry) => {
    const folders = posix.dirname(posix.normalize(entry)).split('/');
    const index = folders.findIndex((name) => BUILD_FOLDER.test(name));
    return index === -1 ? [] : `${posix.join(dir, ...folders.slice(0, index + 1))}/`;
  });
}

/** The scripts that a field of a manifest names, under any condition. */
function listTargets(field: unknown): string[] {
  if (typeof field === 'string') return isScript(field) ? [field] : [];
  return (Array.isArray(field) ? field : Object.values(recordIn(field))).flatMap(listTargets);
}
