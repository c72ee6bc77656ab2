import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { readIncluded } from '../../../files/included-files.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Context } from '../../../project/context.ts';
import { ifPresent } from '../../../project/disk.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { Definition } from '../define/definition.ts';

/** Reads what `include` names, and the nearest README and licence unless `include` has them. */
export type ExtraFilesReader = (pkg: Definition) => FileTree;

const README = /^readme(?:\.\w+)?$/i;
const LICENCE = /^(?:licen[cs]e|copying|notice)(?:[.-][\w.-]+)?$/i;

export function createExtraFilesReader(codebase: Codebase): ExtraFilesReader {
  const { absolute } = codebase;
  const fileNamesIn = memoize((dir: string) => readFileNames(absolute(dir)));
  return (pkg) => {
    const includedFiles = readIncludedFiles(codebase, pkg);
    const tree: FileTree = new Map(includedFiles);
    for (const namePattern of [README, LICENCE]) {
      const isMatch = (name: string): boolean => namePattern.test(name);
      const dir = pkg.lookupFolders.find((folder) => fileNamesIn(folder).some(isMatch));
      if (dir === undefined || [...includedFiles.keys()].some(isMatch)) continue;
      for (const name of fileNamesIn(dir).filter(isMatch))
        tree.set(name, { source: join(absolute(dir), name) });
    }
    return tree;
  };
}

/** Reads the files of the shared `include`, and then of the package's own. */
function readIncludedFiles({ context, leftBehind }: Codebase, pkg: Definition): FileTree {
  const { settings, project } = context;
  const outDir = join(project.dir, settings.outDir ?? '.');
  return readIncluded(withOwnInclude(context, pkg), [outDir], leftBehind);
}

/** The context in which `include` also has the entries of one package. */
export function withOwnInclude(context: Context, pkg: Definition): Context {
  const include = [...context.settings.include, ...pkg.include];
  return { ...context, settings: { ...context.settings, include } };
}

function readFileNames(dir: string): string[] {
  const entries = ifPresent(() => readdirSync(dir, { withFileTypes: true })) ?? [];
  return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
}
