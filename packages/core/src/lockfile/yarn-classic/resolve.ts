import { declaredEdges } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { satisfiesStrictly } from '../../npm/specifier.ts';
import { folderKeyOf } from '../lockfile.ts';
import { localOriginOf } from '../origin.ts';
import type { ClassicReader } from './read.ts';
import { findRule, type Rule } from './resolutions.ts';

/** Captures the path in a spec that starts with `file:`, `link:`, `/`, `./` or `../`. */
const PATH_SPEC = /^(?:file:|link:|(?=\.{0,2}\/))(.*)/;

/** A package whose dependencies `resolutions` may replace. */
interface Parent {
  name: string;
  key: string;
}

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: ClassicReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const manifest = reader.repository.manifest(importer);
  const declaredKey = resolveSpec(reader, importer, name, effectiveSpecOf(manifest, name, spec));
  // Resolutions apply to the dependencies of workspaces, but not to those of the root.
  if (importer === '.') return declaredKey;
  const parent = { name: manifest.name ?? '', key: folderKeyOf(importer) };
  return applyResolutions(reader, parent, name, declaredKey) ?? declaredKey;
}

/** Where one section asks for any version, Yarn takes the first section that is more exact. */
function effectiveSpecOf(manifest: Manifest, name: string, spec: string): string {
  if (!isAnyVersion(spec)) return spec;
  const sections = [manifest.optionalDependencies, manifest.dependencies, manifest.devDependencies];
  return (
    sections.map((section) => section?.[name] ?? '').find((each) => !isAnyVersion(each)) ?? spec
  );
}

function isAnyVersion(spec: string): boolean {
  return spec === '*' || spec === '';
}

/** The key of the parent's dependency `name` under `resolutions`, given its spec's own key. */
export function applyResolutions(
  reader: ClassicReader,
  parent: Parent,
  name: string,
  declaredKey: string | undefined,
): string | undefined {
  const rule = findRuleBelow(reader, parent, name);
  if (!rule) return declaredKey;
  // Yarn lists a replaced range in the block of its replacement. That shows where an earlier rule
  // won, by a longer route than the parent alone tells.
  const earlierRules = reader.rules.slice(0, reader.rules.indexOf(rule));
  const isReplacedEarlier =
    declaredKey !== undefined &&
    earlierRules.some((each) => each.name === name && resolveRule(reader, each) === declaredKey);
  return isReplacedEarlier ? declaredKey : resolveRule(reader, rule);
}

/** The key of the package that a rule puts in place. */
export function resolveRule(reader: ClassicReader, { name, spec }: Rule): string | undefined {
  return resolveSpec(reader, '.', name, spec);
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
  // Workspaces have no blocks. Yarn links a workspace whenever it has a version that is in range.
  const workspaceFolder = repository.workspaces.get(name);
  if (
    workspaceFolder &&
    satisfiesStrictly(repository.manifest(workspaceFolder).version ?? '', spec)
  ) {
    return folderKeyOf(workspaceFolder);
  }
  return document.blockByPattern.get(`${name}@${spec}`)?.patterns[0];
}

/** The rule in `resolutions` that replaces the dependency `name` of one parent package. */
export function findRuleBelow(
  reader: ClassicReader,
  parent: Parent,
  name: string,
): Rule | undefined {
  return findRule(reader.rules, parent.name, name, () => isDirectDependency(reader, parent));
}

function isDirectDependency(reader: ClassicReader, { name, key }: Parent): boolean {
  const rootEdges = declaredEdges(reader.rootManifest, { dev: true });
  const spec = rootEdges.find((edge) => edge.name === name)?.spec;
  return spec !== undefined && resolveSpec(reader, '.', name, spec) === key;
}
