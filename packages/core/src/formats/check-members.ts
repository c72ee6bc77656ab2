import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { isArtifactPath, type ArtifactFile, type FileTree } from '../model/file-tree.ts';
import type { ArchiveMember } from './archive-formats.ts';

/** An artifact that is already written, and what is wrong with how it is stored. */
export interface StoredArtifact {
  tree: FileTree;
  faults: string[];
}

/**
 * Builds the tree of an archive's members. A member that could reach outside the archive when it is
 * unpacked, or that repeats a path, is left out of the tree and reported as a fault.
 */
export function checkMembers(members: ArchiveMember[]): StoredArtifact {
  const tree: FileTree = new Map();
  const faults: string[] = [];
  for (const [name, file] of members) {
    const path = name.replace(/^\.\//, '');
    const fault = findFault(tree, path, file, JSON.stringify(name));
    if (fault === undefined) tree.set(path, file);
    else faults.push(fault);
  }
  dropMembersBelowFiles({ tree, faults });
  return { tree, faults };
}

function findFault(
  tree: FileTree,
  path: string,
  file: ArtifactFile,
  quotedName: string,
): string | undefined {
  if (!isArtifactPath(path)) return `${quotedName} is not a path inside it`;
  if ('link' in file && canLeaveArchive(path, file.link)) {
    return `the link ${quotedName} leads out of it`;
  }
  if (tree.has(path)) return `${quotedName} is in it twice`;
  return undefined;
}

function canLeaveArchive(linkPath: string, target: string): boolean {
  const isAbsolute = target.startsWith('/') || /^[a-z]:/i.test(target);
  if (isAbsolute || target.includes('\\')) return true;
  const steps = target.split('/').filter((step) => step !== '.' && step !== '');
  // In `a/..`, `a` may itself be a link. The `..` then climbs from wherever that link leads, which
  // joining the paths does not show.
  const climbsAfterName = steps.some(
    (step, index) => step === '..' && index > 0 && steps[index - 1] !== '..',
  );
  return climbsAfterName || !isArtifactPath(posix.join(linkPath, '..', ...steps));
}

/** A member below a link would be unpacked to wherever that link leads. */
function dropMembersBelowFiles({ tree, faults }: StoredArtifact): void {
  const findFileAtOrAbove = memoize((folder: string): string | undefined => {
    if (folder === '.') return undefined;
    return tree.has(folder) ? folder : findFileAtOrAbove(posix.dirname(folder));
  });
  for (const path of tree.keys()) {
    const fileAbove = findFileAtOrAbove(posix.dirname(path));
    if (fileAbove === undefined) continue;
    faults.push(
      `${JSON.stringify(path)} lies below ${JSON.stringify(fileAbove)}, which is no folder`,
    );
    tree.delete(path);
  }
}
