import { posix } from 'node:path';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import { isScript } from '../runtime-files.ts';
import { mayBeStarted } from './hosts.ts';
import { findProgramParts } from './programs.ts';
import { readSpelledNames } from './spelled-names.ts';
import type { PathDoubt, TraceInputs, TraceState } from './trace-state.ts';

/** Keeps the files of a package that a path, whose further use is not known, may lead to. */
export async function settlePath(
  state: TraceState,
  { type, scriptPath, isHeld, why }: PathDoubt,
): Promise<void> {
  const { resolver, reached } = state;
  const dir = packageOfPath(scriptPath);
  const keep = (isNeeded: (path: string) => boolean): void =>
    reached.keepRuntimeFiles(resolver.filesOf(dir).filter(isNeeded), dir, why);
  const spelledFiles = isHeld || type === 'file' ? findSpelledFiles(state, scriptPath) : [];

  if (isHeld && spelledFiles.some(isWebAssembly)) {
    // The glue code of Emscripten and its like holds its folder to find the files that it names.
    keep((path) => isWebAssembly(path) || spelledFiles.includes(path));
  } else if (type === 'file') {
    // Other code may start the script, or read the data beside it.
    const { files } = await findProgramParts(state, dir);
    keep((path) => spelledFiles.includes(path) || (!isScript(path) && !files.has(path)));
  } else if (mayBeStarted(state, dir)) {
    reached.keepPackage(dir, why);
  } else {
    const { files } = await findProgramParts(state, dir);
    keep((path) => !files.has(path));
  }
}

function isWebAssembly(path: string): boolean {
  return path.endsWith('.wasm');
}

/** The files of a script's package whose names are in its strings. One beside it is preferred. */
function findSpelledFiles({ tree, resolver }: TraceInputs, scriptPath: string): string[] {
  const names = readSpelledNames(tree, [scriptPath]);
  return resolver.filesOf(packageOfPath(scriptPath)).filter((path) => {
    const name = posix.basename(path);
    if (!names.has(name) || !name.includes('.')) return false;
    const neighbour = posix.join(scriptPath, '..', name);
    return path === neighbour || !tree.has(neighbour);
  });
}
