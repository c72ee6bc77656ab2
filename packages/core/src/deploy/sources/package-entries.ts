import { posix } from 'node:path';
import { notBuiltError, readEntryFiles, UNCOMPILED_SOURCE } from '../../files/entry-files.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { listIn, type Manifest } from '../../npm/manifest.ts';
import { isScript } from '../../trace/runtime-files.ts';

const START_SCRIPT = /^start(?::prod(?:uction)?)?$/;
/** The first `node` command in a shell line. The group is its arguments. */
const NODE_COMMAND = /(?:^|[\s&;])node\s([^&;|<>]*)/;
/** What Node may add to the path that it is told to run. */
const PATH_ENDINGS = ['', '.js', '/index.js'];

/** Finds the files that an app is started through, by its manifest and by its start scripts. */
export function findPackageEntries(dir: string, manifest: Manifest, tree: FileTree): string[] {
  // Unlike a library, an app may be run as TypeScript, so such a `main` is not refused as unbuilt.
  const hasTypeScriptMain = listIn(manifest.main)
    .map((main) => posix.normalize(main))
    .some((main) => UNCOMPILED_SOURCE.test(main) && tree.has(main));
  const checkedManifest = hasTypeScriptMain ? { ...manifest, main: undefined } : manifest;
  const manifestFiles = readEntryFiles(dir, checkedManifest);
  const startedFiles = Object.entries(manifest.scripts ?? {})
    .filter(([name]) => START_SCRIPT.test(name))
    .flatMap(([, command]) => findStartedFiles(dir, manifest, tree, command));
  return [...new Set([...manifestFiles, ...startedFiles])];
}

/** Whether `path` is a script, or has no extension, as is common for a program. */
export function isCode(path: string): boolean {
  const hasExtension = /\.[^/]*$/.test(path);
  return isScript(path) || !hasExtension;
}

/** Finds the files that a start script runs. Throws if it runs a script that is yet to be built. */
function findStartedFiles(
  dir: string,
  manifest: Manifest,
  tree: FileTree,
  command: string,
): string[] {
  const paths = parseNodePaths(command);
  const files = paths
    .flatMap((path) => PATH_ENDINGS.map((ending) => path + ending))
    .filter((file) => tree.has(file));
  if (files.length > 0) return files.filter(isCode);
  const missingScript = paths.find(isProjectScript);
  if (missingScript) throw notBuiltError(dir, manifest, [missingScript]);
  return [];
}

/** The arguments of `node` in a command that may be paths, which flags and variables are not. */
function parseNodePaths(command: string): string[] {
  const nodeArguments = NODE_COMMAND.exec(command)?.[1] ?? '';
  return nodeArguments
    .split(/[\s"']+/)
    .filter((word) => word !== '' && !word.startsWith('-') && !word.startsWith('$'))
    .map((word) => posix.normalize(word));
}

function isProjectScript(path: string): boolean {
  return isScript(path) && !path.includes('node_modules') && !path.startsWith('/');
}
