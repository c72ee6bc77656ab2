import { join, posix } from 'node:path';
import packlist, { type WalkedEntry } from 'npm-packlist';
import { listIn, type Manifest } from '../npm/manifest.ts';
import { isWithin, relativePath } from '../project/disk.ts';
import { isLink, isSkippedFolder } from './list-project.ts';

/** Paths from a package's folder. */
export interface PathList {
  files: string[];
  links: string[];
}

/**
 * Lists the files that `npm pack` would take from `dir`, in the repository `root`, and the links
 * that it drops although its rules allow them. npm always packs `main` and `bin`. They are withheld
 * from it here, so that the list shows whether an ignore rule hides them.
 */
export async function listNpmPack(
  root: string,
  dir: string,
  manifest: Manifest,
): Promise<PathList> {
  const links: string[] = [];
  class LinkNotingWalker extends packlist.Walker {
    /** Matching every file of earlier artifacts against npm's rules would outlast the build. */
    override walker(folder: string, options: unknown, done: () => void): void {
      if (isSkippedFolder(join(this.path, folder))) done();
      else
        new LinkNotingWalker(this.tree, this.walkerOpt(folder, options)).on('done', done).start();
    }

    override onstat(walked: WalkedEntry, done: () => void): void {
      if (walked.isSymbolicLink) links.push(relativePath(dir, join(this.path, walked.entry)));
      super.onstat(walked, done);
    }
  }
  const files = Array.isArray(manifest.files) ? listIn(manifest.files) : undefined;
  const packageNode = {
    path: dir,
    package: { files: files?.flatMap((entry) => withLinkPattern(dir, entry)) },
    isProjectRoot: true,
    edgesOut: new Map<string, never>(),
  };
  const isBelowRoot = isWithin(root, dir) && root !== dir;
  const workspaceOptions = isBelowRoot ? { prefix: root, workspaces: [dir] } : {};
  const paths = await new Promise<string[]>((resolve, reject) => {
    const walker = new LinkNotingWalker(packageNode, { isPackage: true, ...workspaceOptions });
    walker.on('done', resolve).on('error', reject).start();
  });
  return { files: paths.map((path) => posix.normalize(path)), links: links.toSorted() };
}

/** npm makes no rule of an entry in `files` that is a link, but it does of a pattern for one. */
function withLinkPattern(dir: string, entry: string): string[] {
  const path = posix.join('.', entry).replace(/\/$/, '');
  return isLink(join(dir, path)) ? [`/@(${path.replaceAll('/', ')/@(')})`] : [entry];
}
