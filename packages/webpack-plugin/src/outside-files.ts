// A file name such as `../chunks/[id].js` has the bundler write outside its output folder. The code
// refers to the file by that path, so no place in an artifact would serve.
import { resolve } from 'node:path';
import type { Compilation } from 'webpack';
import {
  createExcludeMatcher,
  PackageSplitterError,
  relativePath,
  shortList,
  type Host,
  type LeftBehind,
  type Settings,
} from '@package-splitter/core';
import type { AssetPaths } from './asset-paths.ts';
import { outputFolderOf } from './output-folder.ts';

const CODE = /\.(?:[cm]?js|wasm|node)$/;
const ONLY_FOR_TOOLS_OR_BROWSERS = /\.(?:map|css|LICENSE\.txt)$/;
const FIX =
  'Set output.path to a folder that holds them all, with no ".." in the file names of `output`. If the server never reads a file, list that path in `exclude`.';

/** The emitted files that lie outside the output folder. */
export function listOutsideFiles(compilation: Compilation, paths: AssetPaths): LeftBehind[] {
  const dir = outputFolderOf(compilation);
  return compilation
    .getAssets()
    .filter(({ name }) => paths.listInside([name]).length === 0)
    .map(({ name }) => ({
      kind: 'file',
      name: relativePath(compilation.compiler.context, resolve(dir, paths.pathOf(name))),
      reason: 'the bundler writes it outside its output folder',
    }));
}

/**
 * Reports those of an entry's `outsidePaths` that it reads from the disk. That is only a warning
 * where the output folder stays in its place, with those files beside it. Without `settings`, the
 * entry is taken to be packed elsewhere.
 */
export function checkOutsideFiles(
  compilation: Compilation,
  { entryName, outsidePaths }: { entryName: string; outsidePaths: string[] },
  host: Host,
  settings: Settings | undefined,
): void {
  if (outsidePaths.length === 0 || (settings && !isPacked(entryName, settings))) return;
  const isExcluded = createExcludeMatcher(settings?.exclude ?? []);
  const neededPaths = outsidePaths.filter((path) => isRead(compilation, path) && !isExcluded(path));
  if (neededPaths.length === 0) return;

  const problem = `The entry "${entryName}" needs ${shortList(neededPaths)}, which the bundler writes outside its output folder.`;
  const staysInPlace = settings && (settings.outDir === undefined || settings.packages);
  if (!staysInPlace) {
    const file = outputFolderOf(compilation);
    throw new PackageSplitterError('UNSAFE_PATH', problem, { file, hint: FIX });
  }
  const message = `${problem} The folder does not run by itself. ${FIX}`;
  host.warn({ code: 'EXTERNAL_NOT_SHIPPED', message, subject: 'files outside the output folder' });
}

/** With a public path, the code has only an asset's URL, which it hands to a browser. */
function isRead({ outputOptions: { publicPath } }: Compilation, path: string): boolean {
  if (CODE.test(path)) return true;
  return !ONLY_FOR_TOOLS_OR_BROWSERS.test(path) && (!publicPath || publicPath === 'auto');
}

function isPacked(entryName: string, { individually, artifacts }: Settings): boolean {
  if (individually || artifacts.length === 0) return true;
  return artifacts.some(({ name, entries = [name] }) => entries.includes(entryName));
}
