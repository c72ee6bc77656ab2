// Decides what becomes of the links in a package, all of which npm drops.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import type { Warning } from '../errors/errors.ts';
import { MODULES, type FileTree } from '../model/file-tree.ts';
import type { LeftBehind } from '../model/left-behind.ts';
import { ancestors, ifPresent, isWithin, relativePath } from '../project/disk.ts';
import { listFolder } from './build-output.ts';
import type { IgnoreFinder } from './git-ignore.ts';
import { looksLikeSecret } from './looks-like-secret.ts';

export interface LinkRules {
  root: string;
  dir: string;
  findIgnored: IgnoreFinder;
  /** The links that the package is started through, which may lead to a git-ignored build. */
  entryLinks: ReadonlySet<string>;
  /** Whether a link that stays in the package ships as a link. Otherwise it ships as a copy. */
  keepsLink: (path: string) => boolean;
  /** The packages that the artifact has at the top of its node_modules. */
  dependencies: readonly string[];
}

interface LinkWalk extends LinkRules {
  repository: string;
  tree: FileTree;
  skipped: LeftBehind[];
  /**
   * The links of the package itself. One that is kept adds those in the folder that it leads to.
   */
  queue: Set<string>;
}

const PACKAGE_FOLDER = /\/node_modules\/((?:@[^/]+\/)?[^/]+)$/;

/** Adds `links` to `tree` with what they lead to, and returns those that cannot ship. */
export function addLinks(tree: FileTree, links: string[], rules: LinkRules): LeftBehind[] {
  if (links.length === 0) return [];
  const repository =
    ancestors(rules.root).find((dir) => existsSync(join(dir, '.git'))) ?? rules.root;
  const walk: LinkWalk = { ...rules, repository, tree, skipped: [], queue: new Set(links) };
  for (const path of walk.queue) addLink(walk, path, [join(rules.dir, path)]);
  return walk.skipped;
}

export function createLinkWarning(link: LeftBehind, fix: string): Warning {
  const message = `The link ${link.name} does not ship, because ${link.reason}. ${fix}`;
  return { code: 'LINK_SKIPPED', message };
}

/** `route` has the place on disk of the link at `path`, after those of the links that led to it. */
function addLink(walk: LinkWalk, path: string, route: string[]): void {
  const target = ifPresent(() => realpathSync(route.at(-1) ?? ''));
  const obstacle =
    target === undefined ? 'it leads nowhere' : findObstacle(walk, path, target, route);
  if (target === undefined || obstacle !== undefined) {
    walk.skipped.push({ kind: 'link', name: path, reason: obstacle ?? '' });
    return;
  }
  const linkTo = (inArtifact: string): void => {
    walk.tree.set(path, { link: posix.relative(`/${posix.dirname(path)}`, `/${inArtifact}`) });
  };
  const pathInPackage = relativePath(walk.dir, target);
  const staysInPackage = isWithin(walk.dir, target) && !pathInPackage.startsWith(`${MODULES}/`);
  const [, packageName = ''] = PACKAGE_FOLDER.exec(`/${pathInPackage}`) ?? [];
  if (staysInPackage && walk.keepsLink(path)) {
    linkTo(pathInPackage);
    if (!shipsAlready(walk.tree, pathInPackage))
      for (const link of addTarget(walk, pathInPackage, target)) walk.queue.add(link.path);
  } else if (path.includes(`/${MODULES}/`) && walk.dependencies.includes(packageName)) {
    // A build refers to an installed package, which has to find its own dependencies.
    linkTo(`${MODULES}/${packageName}`);
  } else {
    for (const link of addTarget(walk, path, target))
      addLink(walk, link.path, [...route, link.source]);
  }
}

function findObstacle(
  walk: LinkWalk,
  path: string,
  target: string,
  route: string[],
): string | undefined {
  if (!isWithin(walk.repository, target)) return 'it leads out of the repository';
  if (route.some((link) => isWithin(target, link))) return 'it leads to a folder that holds it';
  const segments = relativePath(walk.repository, target).split('/');
  if (segments.includes('.git')) return "it leads into git's folder";
  const isFolder = statSync(target).isDirectory();
  if (!isFolder && looksLikeSecret(basename(target), { source: target }))
    return 'it leads to a file that looks like a secret';

  const isBuild =
    route.some((link) => walk.findIgnored(link) !== undefined) || walk.entryLinks.has(path);
  if (
    isBuild ||
    segments.includes(MODULES) ||
    shipsAlready(walk.tree, relativePath(walk.dir, target))
  )
    return undefined;
  const isIgnored = walk.findIgnored(target, isFolder ? 'folder' : 'file') !== undefined;
  return isIgnored ? 'git ignores what it leads to' : undefined;
}

/** Puts the file or folder `target` at `path`, and returns the links that lie in it. */
function addTarget(
  walk: LinkWalk,
  path: string,
  target: string,
): { path: string; source: string }[] {
  const stats = statSync(target);
  if (stats.isFile()) walk.tree.set(path, { source: target });
  if (!stats.isDirectory()) return [];
  const takesIgnored = walk.findIgnored(target, 'folder') !== undefined;
  const takes = (inFolder: string): boolean => {
    const source = join(target, inFolder);
    const ignored = takesIgnored ? undefined : walk.findIgnored(source);
    if (ignored === undefined) return !inFolder.startsWith(`${MODULES}/`);
    const name = `${path}/${relativePath(target, ignored)}${ignored === source ? '' : '/'}`;
    if (walk.skipped.at(-1)?.name !== name)
      walk.skipped.push({ kind: 'ignored', name, reason: 'git ignores it' });
    return false;
  };
  const { files, links } = listFolder(target, '');
  for (const inFolder of files.filter(takes)) {
    const [name, file] = [`${path}/${inFolder}`, { source: join(target, inFolder) }];
    if (!looksLikeSecret(name, file)) walk.tree.set(name, file);
    else walk.skipped.push({ kind: 'secret', name, reason: 'it looks like a secret' });
  }
  return links
    .filter(takes)
    .map((link) => ({ path: `${path}/${link}`, source: join(target, link) }));
}

function shipsAlready(tree: FileTree, path: string): boolean {
  return tree.has(path) || [...tree.keys()].some((shipped) => shipped.startsWith(`${path}/`));
}
