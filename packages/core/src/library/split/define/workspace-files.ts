import { posix } from 'node:path';
import { notBuiltError } from '../../../files/entry-files.ts';
import { listIn, recordIn, type Manifest } from '../../../npm/manifest.ts';
import { toRegExp } from '../../../trace/resolve/tree-resolver.ts';
import { isRuntimeFile } from '../../../trace/runtime-files.ts';
import { ANY } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { targetsIn } from '../codebase/conditions.ts';
import { hasCodeExtension, pathFrom } from '../codebase/paths.ts';
import { programsOf } from './fields.ts';
import { withDeclaration } from './module-files.ts';

/** Fields by which tools other than Node find a file. */
const TOOL_FIELDS = ['style', 'sass', 'unpkg', 'jsdelivr', 'man', 'react-native'];
const DECLARATION_EXTENSIONS = new Set(['.d.ts', '.d.mts', '.d.cts']);

/** Finds the files that the project's manifest names for bundlers, for tools and in `exports`. */
export function findNamedFiles(
  codebase: Codebase,
  manifest: Manifest,
  keptExports: unknown,
): string[] {
  const { tree, projectFolder } = codebase;
  const bundlerEntries = listIn([manifest.module, manifest.browser]).map((target) =>
    findBuiltFile(codebase, manifest, target),
  );
  // As an object, `browser` maps files or package names to their replacements.
  const browserMapFiles = listIn(Object.entries(recordIn(manifest.browser)).flat())
    .filter((request) => request.startsWith('.'))
    .flatMap((request) => codebase.resolver().resolve(projectFolder, request, 'require'));
  const toolFiles = TOOL_FIELDS.flatMap((field) => listIn(manifest[field]))
    .map((target) => posix.join(projectFolder, target))
    .filter((path) => tree.has(path));
  const exportedFiles = targetsIn(keptExports)
    .filter((target) => target !== './package.json')
    .flatMap((target) => findExportedFiles(codebase, manifest, target))
    .flatMap((path) => withDeclaration(tree, path));
  return [...bundlerEntries, ...browserMapFiles, ...toolFiles, ...exportedFiles];
}

function findExportedFiles(codebase: Codebase, manifest: Manifest, target: string): string[] {
  if (!target.includes('*')) return [findBuiltFile(codebase, manifest, target)];
  const { tree, projectFolder } = codebase;
  const pattern = toRegExp(posix.join(projectFolder, target).replaceAll('*', ANY));
  const paths = [...tree.keys()].filter(
    (path) =>
      pattern.test(path) && isRuntimeFile(pathFrom(projectFolder, path), DECLARATION_EXTENSIONS),
  );
  // A target such as `./*` says what may be imported, and not that every file should be public.
  return codebase.guesses.keepSafe(paths, {
    folders: listNamedFolder(target, projectFolder),
    scripts: paths.filter(hasCodeExtension),
  });
}

/** The folder that a target such as `./dist/*` names, unless that is the package's own. */
function listNamedFolder(target: string, projectFolder: string): string[] {
  const folder = posix.join(projectFolder, posix.dirname(target.slice(0, target.indexOf('*') + 1)));
  return folder === projectFolder ? [] : [folder];
}

export function findPrograms(
  codebase: Codebase,
  manifest: Manifest,
  packageName: string,
): Record<string, string> {
  const programs = Object.entries(programsOf(packageName, manifest.bin));
  return Object.fromEntries(
    programs.map(([program, target]) => [program, findBuiltFile(codebase, manifest, target)]),
  );
}

/** The path of a file that the project's manifest names. Throws if the file does not exist. */
export function findBuiltFile(codebase: Codebase, manifest: Manifest, target: string): string {
  const path = posix.join(codebase.projectFolder, target);
  if (codebase.tree.has(path)) return path;
  throw notBuiltError(codebase.absolute(codebase.projectFolder), manifest, [target]);
}
