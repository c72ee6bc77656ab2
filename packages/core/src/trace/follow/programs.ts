// A package's programs are the files that its `bin` names. Importing the package never runs them.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import { listIn, listRuntimeTargets, recordIn } from '../../npm/manifest.ts';
import { ANY, HERE } from '../scan/script-scan.ts';
import type { TraceInputs } from './trace-state.ts';

/** The paths of the programs of the package in `dir`. */
export function programsOf(tree: FileTree, dir: string): string[] {
  const { bin } = manifestAt(tree, dir) ?? {};
  return listIn([bin, ...Object.values(recordIn(bin))]).map((path) => posix.join(dir, path));
}

/** Keeps the program that the app starts by the name `command`, if a package has one. */
export function keepCommand({ reached }: TraceInputs, from: string, command: string): void {
  reached.keep(`${MODULES}/.bin/${command}`, { reason: 'string', from, request: command });
}

/** What a package has only for the sake of its programs. */
export interface ProgramParts {
  files: Set<string>;
  /** The requests for other packages that those files make. */
  requests: Set<string>;
}

/** Follows a package's programs up to its entries, and to the files that have been reached. */
export async function findProgramParts(
  { tree, resolver, reached }: TraceInputs,
  dir: string,
): Promise<ProgramParts> {
  const programs = programsOf(tree, dir);
  const parts: ProgramParts = { files: new Set(), requests: new Set() };
  if (programs.length === 0) return parts;
  const entries = new Set([
    ...resolver.resolve(dir, '.', 'require'),
    ...listRuntimeTargets(manifestAt(tree, dir)?.exports).map((path) => posix.join(dir, path)),
  ]);
  function add(path: string): void {
    const isMainPart = entries.has(path) && !programs.includes(path);
    if (packageOfPath(path) === dir && !isMainPart && !reached.reasons.has(path))
      parts.files.add(path);
  }

  for (const program of programs) add(program);
  // The set grows during this loop.
  for (const path of parts.files) {
    for (const { pattern, by } of (await reached.scan(path))?.loads ?? []) {
      const request = pattern.replace(HERE, '.');
      if (request.includes(ANY) || isBuiltin(request)) continue;
      if (request.startsWith('.')) resolver.resolve(posix.dirname(path), request, by).forEach(add);
      else parts.requests.add(request);
    }
  }
  return parts;
}
