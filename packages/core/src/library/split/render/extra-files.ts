import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { readIncluded } from '../../../files/included-files.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { ifPresent } from '../../../project/disk.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { Definition } from '../define/definition.ts';

const README = /^readme(?:\.\w+)?$/i;
const LICENCE = /^(?:licen[cs]e|copying|notice)(?:[.-][\w.-]+)?$/i;

/** Gives a reader of a package's nearest README and licence, and what `include` names, which wins. */
export function extraFilesReader({ context, absolute }: Codebase): (pkg: Definition) => FileTree {
  const filesIn = memoize((dir: string) =>
    (ifPresent(() => readdirSync(absolute(dir), { withFileTypes: true })) ?? [])
      .filter((one) => one.isFile())
      .map(({ name }) => name),
  );
  return ({ homes, include }) => {
    const { settings, project } = context;
    const outputs = [join(project.dir, settings.outDir ?? '.')];
    const included = readIncluded(
      { ...context, settings: { ...settings, include: [...settings.include, ...include] } },
      outputs,
    );
    const tree: FileTree = new Map(included);
    for (const kind of [README, LICENCE]) {
      const dir = homes.find((home) => filesIn(home).some((name) => kind.test(name)));
      if (dir === undefined || [...included.keys()].some((path) => kind.test(path))) continue;
      for (const name of filesIn(dir).filter((one) => kind.test(one)))
        tree.set(name, { source: join(absolute(dir), name) });
    }
    return tree;
  };
}
