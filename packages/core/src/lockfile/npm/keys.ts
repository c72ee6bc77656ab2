// The key of an entry is its path from the lockfile's folder, such as `node_modules/a` or
// `apps/web/node_modules/@s/b`. The root's key is the empty string.

const MODULES_PREFIX = 'node_modules/';

/** Finds the path of the entry that the package at `fromPath` loads as `name`. */
export type PathResolver = (fromPath: string, name: string) => string | undefined;

/** The name that the entry at `path` is installed under. */
export function installedNameOf(path: string): string {
  return path.slice(path.lastIndexOf(MODULES_PREFIX) + MODULES_PREFIX.length);
}

/** The path of the entry whose node_modules holds `path`. */
export function holderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf(MODULES_PREFIX) - 1));
}

export function childPathOf(holder: string, name: string): string {
  return holder === '' ? `${MODULES_PREFIX}${name}` : `${holder}/${MODULES_PREFIX}${name}`;
}

/** Whether `path` lies in a node_modules folder. A workspace's path does not. */
export function isInstalledPath(path: string): boolean {
  return path.startsWith(MODULES_PREFIX) || path.includes(`/${MODULES_PREFIX}`);
}

/** npm records no edges. A dependency resolves as in Node, to the nearest entry of its name. */
export function createPathResolver(paths: string[]): PathResolver {
  const childrenByHolder = new Map<string, Map<string, string>>();
  for (const path of paths) {
    if (!isInstalledPath(path)) continue;
    const holder = holderOf(path);
    const children = childrenByHolder.get(holder) ?? new Map<string, string>();
    children.set(installedNameOf(path), path);
    childrenByHolder.set(holder, children);
  }
  return (fromPath, name) => {
    for (let folder = fromPath; ; folder = parentFolderOf(folder)) {
      const path = childrenByHolder.get(folder)?.get(name);
      if (path !== undefined) return path;
      if (folder === '') return undefined;
    }
  };
}

function parentFolderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
