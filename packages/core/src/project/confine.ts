import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { lazy } from '../control/memoize.ts';
import { isRecord } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { folderOf, type Lockfile, type Repository } from '../lockfile/lockfile.ts';
import { isWithin, readPackage, realFolder } from './disk.ts';
import { readYamlSettings } from './workspaces.ts';

/** The manifest fields in which a path can make a package of a folder, or name a patch. */
const NAMING_FIELDS = `dependencies optionalDependencies devDependencies peerDependencies overrides
  resolutions pnpm patchedDependencies catalog catalogs workspaces`.split(/\s+/);

interface Bounds {
  file: string;
  root: string;
  /** The project's folder, and the roots of its workspaces. */
  homes: string[];
  repository: Repository;
}

/**
 * Few people read a lockfile's changes, so its word alone does not bring files into an artifact
 * from outside the repository. A manifest or a settings file has to name the place too.
 */
export function confined(lockfile: Lockfile, { file, root, homes, repository }: Bounds): Lockfile {
  const members = (): string[] =>
    [...repository.workspaces.values()].map((folder) => resolve(root, folder));
  const named = lazy(() => namedPlaces([root, ...homes, ...members()]));
  function check(path: string): void {
    const place = resolve(root, path);
    if (isWithin(root, place) || named().some((one) => isWithin(one, realFolder(place)))) return;
    throw new PackageSplitterError(
      'UNSAFE_PATH',
      `The lockfile leads to ${place}, which is outside the project, and which no manifest names.`,
      {
        file,
        hint: 'Restore the lockfile from version control, or declare that path in package.json and install.',
      },
    );
  }
  return {
    ...lockfile,
    get(key) {
      const folder = folderOf(key);
      if (folder !== undefined) check(folder);
      const pkg = lockfile.get(key);
      if ('path' in pkg.origin) check(pkg.origin.path);
      pkg.patches?.forEach(check);
      return pkg;
    },
  };
}

/** These folders, and every place that their manifests lead to, directly or not. */
function namedPlaces(folders: string[]): string[] {
  const places = new Set(folders.map(realFolder));
  for (const dir of places) {
    const manifest = readPackage(dir) ?? {};
    const settings = ['pnpm-workspace.yaml', '.yarnrc.yml'].map((name) =>
      readYamlSettings(join(dir, name)),
    );
    const values = [manifest, ...settings].flatMap((one) => NAMING_FIELDS.map((key) => one?.[key]));
    for (const path of stringsBelow(values).flatMap(pathsIn))
      places.add(realFolder(resolve(dir, path.replaceAll('\\', '/'))));
  }
  return [...places];
}

function pathsIn(spec: string): string[] {
  // In Yarn's patches `~/` is the project's root, and elsewhere the home folder.
  if (spec.startsWith('patch:'))
    return (/#(.*?)(?:::|$)/.exec(spec)?.[1] ?? '').split('&').map((one) => one.replace(/^~/, '.'));
  const path = spec.replace(/^(?:file|link|portal|workspace):(?:\/\/(?=\/))?/, '');
  if (path.startsWith('~/')) return [join(homedir(), path.slice(2))];
  return /^(?:[\\/]|[a-z]:[\\/])|(?:^|[\\/])\.\.?(?:[\\/]|$)/i.test(path) ||
    /^(?:file|link|portal):/.test(spec)
    ? [path]
    : [];
}

function stringsBelow(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(stringsBelow) : [];
}
