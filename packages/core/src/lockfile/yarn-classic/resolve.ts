import { declaredEdges } from '../../npm/graph.ts';
import { satisfies } from '../../npm/specifier.ts';
import { folderKeyOf } from '../lockfile.ts';
import { localOriginOf } from '../origin.ts';
import type { ClassicReader } from './read.ts';
import { findRule, type Rule } from './resolutions.ts';

/** Captures the path in a spec that starts with `file:`, `link:`, `/`, `./` or `../`. */
const PATH_SPEC = /^(?:file:|link:|(?=\.{0,2}\/))(.*)/;

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: ClassicReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const importerName = reader.repository.manifest(importer).name ?? '';
  // Resolutions apply to the dependencies of workspaces, but not to those of the root.
  const rule =
    importer === '.' ? undefined : findRuleBelow(reader, importerName, folderKeyOf(importer), name);
  const declaredKey = resolveSpec(reader, importer, name, spec);
  if (!rule) return declaredKey;
  return resolveSpec(reader, '.', name, rule.spec) ?? declaredKey;
}

/** The key that `name@spec` is locked to, ignoring resolutions. A path starts at `fromFolder`. */
export function resolveSpec(
  { document, repository }: ClassicReader,
  fromFolder: string,
  name: string,
  spec: string,
): string | undefined {
  const path = PATH_SPEC.exec(spec)?.[1];
  if (path !== undefined) {
    const origin = localOriginOf(fromFolder, path);
    if (origin.type === 'folder') return folderKeyOf(origin.path);
    // Yarn rewrites a tarball's path so that it starts at the lockfile's folder.
    const spellings = [`file:${origin.path}`, `file:./${origin.path}`, `./${origin.path}`, spec];
    const blocks = spellings.map((spelling) => document.blockByPattern.get(`${name}@${spelling}`));
    return blocks.find(Boolean)?.patterns[0];
  }
  // Workspaces have no blocks. Yarn links a workspace whenever its version is in range.
  const workspaceFolder = repository.workspaces.get(name);
  if (workspaceFolder && satisfies(repository.manifest(workspaceFolder).version ?? '', spec)) {
    return folderKeyOf(workspaceFolder);
  }
  return document.blockByPattern.get(`${name}@${spec}`)?.patterns[0];
}

/** The rule in `resolutions` that replaces the dependency `name` of one parent package. */
export function findRuleBelow(
  reader: ClassicReader,
  parentName: string,
  parentKey: string,
  name: string,
): Rule | undefined {
  const isParentDirect = (): boolean => isDirectDependency(reader, parentName, parentKey);
  return findRule(reader.rules, parentName, name, isParentDirect);
}

function isDirectDependency(reader: ClassicReader, name: string, key: string): boolean {
  const rootEdges = declaredEdges(reader.rootManifest, { dev: true });
  const spec = rootEdges.find((edge) => edge.name === name)?.spec;
  return spec !== undefined && resolveSpec(reader, '.', name, spec) === key;
}
