import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { isRecord } from '../encoding/json.ts';
import { isWithin, readRealFolder } from './disk.ts';
import { readYamlSettings } from './read-yaml-settings.ts';
import { readWorkspaces, type ManifestReader } from './workspaces.ts';

/** The fields of a manifest or a settings file that can hold the path of a package or a patch. */
const FIELDS_WITH_PATHS = [
  'dependencies',
  'optionalDependencies',
  'devDependencies',
  'peerDependencies',
  'overrides',
  'resolutions',
  'pnpm',
  'patchedDependencies',
  'packageExtensions',
  'catalog',
  'catalogs',
  'workspaces',
];

/** The protocol of a spec that may hold a path. In `file:///a`, the `//` is part of it. */
const LOCAL_PROTOCOL = /^(?:file|link|portal|workspace):(?:\/\/(?=\/))?/;
/** These protocols always hold a path, whereas `workspace:` may hold a range. */
const PATH_PROTOCOL = /^(?:file|link|portal):/;
const ABSOLUTE_PATH = /^(?:[a-z]:)?[\\/]/i;
/** A `.` or `..` segment anywhere in a path. */
const DOT_SEGMENT = /(?:^|[\\/])\.\.?(?:[\\/]|$)/;

/** The first mention of a path in a manifest or a settings file. */
export interface PathDeclaration {
  /** The folder of that file. */
  dir: string;
  /** The key under which `spec` stands. For a dependency, that is its name. */
  name: string;
  spec: string;
}

/** Real paths. The folders of a repository's own packages have no declaration. */
export type DeclaredPaths = Map<string, PathDeclaration | undefined>;

/** Lists the repository's folders, and every path that their manifests lead to, directly or not. */
export function readDeclaredPaths(
  root: string,
  ownDirs: string[],
  readManifest: ManifestReader,
): DeclaredPaths {
  const paths: DeclaredPaths = new Map();
  const add = (path: string, declaration?: PathDeclaration): void => {
    const realPath = readRealFolder(path);
    if (!paths.has(realPath)) paths.set(realPath, declaration);
  };
  for (const dir of [root, ...ownDirs]) add(dir);
  // The loop also visits the paths that it adds.
  for (const [dir, declaration] of paths) {
    for (const { name, spec } of readSpecs(dir, readManifest(dir))) {
      for (const path of parsePaths(spec)) {
        add(resolve(dir, path.replaceAll('\\', '/')), { dir, name, spec });
      }
    }
    if (!declaration || isWithin(root, dir) || !readManifest(dir)) continue;
    // A package of another workspace brings that workspace's packages and patches with it.
    for (const workspace of readWorkspaces(dir, readManifest)) {
      for (const folder of [workspace.root, ...workspace.members]) add(folder);
    }
  }
  return paths;
}

/** Whether any of these manifests and settings may name a folder of a package. */
export function mayNameFolder(documents: (Record<string, unknown> | undefined)[]): boolean {
  return listSpecs(documents).some(({ spec }) => isPathSpec(spec));
}

/** Whether a spec has the form of a path, which is that of a folder, a tarball or a patch. */
export function isPathSpec(spec: string): boolean {
  return PATH_PROTOCOL.test(spec) || ABSOLUTE_PATH.test(spec) || /^(?:\.\.?|~)[\\/]/.test(spec);
}

/** Reads every string that may hold a path from the manifest and the settings files in `dir`. */
function readSpecs(dir: string, manifest: Record<string, unknown> | undefined): NamedSpec[] {
  return listSpecs([
    manifest,
    readYamlSettings(join(dir, 'pnpm-workspace.yaml')),
    readYamlSettings(join(dir, '.yarnrc.yml')),
  ]);
}

type NamedSpec = Pick<PathDeclaration, 'name' | 'spec'>;

function listSpecs(documents: (Record<string, unknown> | undefined)[]): NamedSpec[] {
  return documents.flatMap((document) =>
    FIELDS_WITH_PATHS.flatMap((field) => collectStrings(field, document?.[field])),
  );
}

function collectStrings(name: string, json: unknown): NamedSpec[] {
  if (typeof json === 'string') return [{ name, spec: json }];
  if (!Array.isArray(json) && !isRecord(json)) return [];
  return Object.entries(json).flatMap(([key, value]) => collectStrings(key, value));
}

/** Returns the paths in a spec: one for `file:../lib`, for example, and none for `^1.0.0`. */
function parsePaths(spec: string): string[] {
  if (spec.startsWith('patch:')) return parseYarnPatchPaths(spec);
  const path = spec.replace(LOCAL_PROTOCOL, '');
  if (path.startsWith('~/')) return [join(homedir(), path.slice('~/'.length))];
  const isPath = PATH_PROTOCOL.test(spec) || ABSOLUTE_PATH.test(path) || DOT_SEGMENT.test(path);
  return isPath ? [path] : [];
}

/** The spec has the form `patch:<package>#<path>&<path>::<parameters>`. */
function parseYarnPatchPaths(spec: string): string[] {
  const paths = /#(.*?)(?:::|$)/.exec(spec)?.[1] ?? '';
  // In these paths, `~` stands for the project's root and not for the home folder.
  return paths.split('&').map((path) => path.replace(/^~/, '.'));
}
