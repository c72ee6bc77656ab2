import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { isArtifactPath, type ArtifactFile, type FileTree } from '../model/file-tree.ts';

/** An artifact that is already written, and what is wrong with how it is stored. */
export interface Stored {
  tree: FileTree;
  faults: string[];
}

export type Member = [name: string, file: ArtifactFile];

/** The tree that an archive's members make. One that could reach outside it is a fault instead. */
export function checkMembers(members: Member[]): Stored {
  const tree: FileTree = new Map();
  const faults: string[] = [];
  for (const [name, file] of members) {
    const path = name.replace(/^\.\//, '');
    const shown = JSON.stringify(name);
    if (!isArtifactPath(path)) faults.push(`${shown} is not a path inside it`);
    else if ('link' in file && leadsOut(path, file.link))
      faults.push(`the link ${shown} leads out of it`);
    else if (tree.has(path)) faults.push(`${shown} is in it twice`);
    else tree.set(path, file);
  }
  dropBelowFiles({ tree, faults });
  return { tree, faults };
}

/** A `..` after a name may climb from wherever a link of that name leads, which no join shows. */
function leadsOut(path: string, link: string): boolean {
  const steps = link.split('/').filter((step) => step !== '.' && step !== '');
  return (
    /^\/|^[a-z]:|\\/i.test(link) ||
    steps.some((step, at) => step === '..' && at > 0 && steps[at - 1] !== '..') ||
    !isArtifactPath(posix.join(path, '..', ...steps))
  );
}

/** A member below a link would be unpacked to wherever that link leads. */
function dropBelowFiles({ tree, faults }: Stored): void {
  const holderOf = memoize((folder: string): string | undefined => {
    if (folder === '.') return undefined;
    return tree.has(folder) ? folder : holderOf(posix.dirname(folder));
  });
  for (const path of tree.keys()) {
    const holder = holderOf(posix.dirname(path));
    if (holder === undefined) continue;
    faults.push(`${JSON.stringify(path)} lies below ${JSON.stringify(holder)}, which is no folder`);
    tree.delete(path);
  }
}
