// pnpm passes the manifests of local packages through the same steps as those from a registry:
// package extensions, then pnpmfile hooks, then overrides.
import { stringsIn, recordIn, type Manifest } from '../../npm/manifest.ts';
import { catalogNameOf } from '../../npm/specifier.ts';
import { DEPENDENCY_SECTIONS, lockedCatalogRange, type Fields } from './document.ts';
import { packageIdOf } from './keys.ts';
import { findOverrideSpecs, isSelected, REMOVAL_SPEC } from './overrides.ts';
import { projectSettingsOf, WORKSPACE_FILE } from './project-settings.ts';
import type { PnpmReader } from './read.ts';
import { isRuntimeSpec } from './runtimes.ts';

const SECTIONS = ['dependencies', 'optionalDependencies', 'devDependencies'] as const;
const ALL_SECTIONS = [...SECTIONS, 'peerDependencies'] as const;
const EXTENDED_SECTIONS = ['dependencies', 'optionalDependencies', 'peerDependencies'] as const;

/** The specs that the lockfile has for a local package, by section and name. */
type LockedSections = Record<string, Record<string, string>>;

/** Implements `Lockfile.amendManifest`. */
export function amendManifest(reader: PnpmReader, folder: string, manifest: Manifest): Manifest {
  const locked = findLockedSections(reader, folder, manifest);
  // pnpm does not read the manifest of a folder that it only links to.
  if (!locked) return manifest;
  const amended = structuredClone(manifest);
  applyExtensions(reader, amended);
  applyRemovals(reader, amended, locked);
  for (const section of SECTIONS) adoptHookedSection(reader, amended, section, locked[section]);
  for (const section of ALL_SECTIONS) {
    removeRuntimes(amended[section] ?? {});
    adoptHookedCatalogs(reader, amended[section] ?? {});
  }
  return amended;
}

function findLockedSections(
  { document, keysByInjectedFolder }: PnpmReader,
  folder: string,
  manifest: Manifest,
): LockedSections | undefined {
  const [injectedKey = ''] = keysByInjectedFolder().get(folder) ?? [];
  const entry = document.importers[folder] ?? document.snapshots[injectedKey];
  if (!entry) return undefined;
  const sections = DEPENDENCY_SECTIONS.map((section) => {
    const declaredSpecs = recordIn(manifest[section]);
    const specs = Object.entries(recordIn(entry[section])).map(([name, dependency]) => {
      // An importer has each dependency's spec, but a snapshot has only its version.
      const spec = recordIn(dependency).specifier ?? declaredSpecs[name];
      return [name, String(spec ?? packageIdOf(String(dependency)))];
    });
    return [section, Object.fromEntries(specs)];
  });
  return Object.fromEntries(sections);
}

/** An extension adds to a manifest, and never replaces what that declares. */
function applyExtensions({ document, repository }: PnpmReader, manifest: Manifest): void {
  if (document.fields.packageExtensionsChecksum === undefined) return;
  const extensions = recordIn(projectSettingsOf(repository).get('packageExtensions'));
  for (const [selector, value] of Object.entries(extensions)) {
    if (!isSelected(manifest, selector)) continue;
    const extension = recordIn(value);
    for (const section of EXTENDED_SECTIONS) {
      const added = stringsIn(extension[section]);
      if (added) manifest[section] = { ...added, ...manifest[section] };
    }
    if (extension.peerDependenciesMeta === undefined) continue;
    manifest.peerDependenciesMeta = {
      ...recordIn(extension.peerDependenciesMeta),
      ...recordIn(manifest.peerDependenciesMeta),
    };
  }
}

/** A removal may be limited to a range. The lockfile shows whether it took effect. */
function applyRemovals(reader: PnpmReader, manifest: Manifest, locked: LockedSections): void {
  for (const name of reader.overriddenNames) {
    if (Object.values(locked).some((specs) => Object.hasOwn(specs, name))) continue;
    if (!findOverrideSpecs(reader.document, manifest, name).includes(REMOVAL_SPEC)) continue;
    for (const section of ALL_SECTIONS) delete manifest[section]?.[name];
  }
}

/** Takes the lockfile's word for each difference that a hook may have caused. */
function adoptHookedSection(
  reader: PnpmReader,
  manifest: Manifest,
  section: (typeof SECTIONS)[number],
  lockedSpecs: Record<string, string> = {},
): void {
  const specs = { ...manifest[section] };
  for (const name of Object.keys({ ...specs, ...lockedSpecs })) {
    const lockedSpec = lockedSpecs[name];
    if (lockedSpec === specs[name] || isListedByPnpm(manifest, section, name)) continue;
    if (!reader.mayBeHooked(name)) continue;
    if (lockedSpec === undefined) delete specs[name];
    else specs[name] = lockedSpec;
    manifest[section] = specs;
  }
}

/** Whether pnpm's own rules, with no hook, make the lockfile's section differ for this name. */
function isListedByPnpm(manifest: Manifest, section: string, name: string): boolean {
  const spec = recordIn(manifest[section])[name];
  // A peer that pnpm installs or binds is locked as a dependency.
  if (spec === undefined) return Object.hasOwn(manifest.peerDependencies ?? {}, name);
  // A name in several sections is locked in the first of them.
  const firstSection = DEPENDENCY_SECTIONS.find((key) =>
    Object.hasOwn(recordIn(manifest[key]), name),
  );
  // `excludeLinksFromLockfile` leaves links out.
  return section !== firstSection || String(spec).startsWith('link:');
}

function removeRuntimes(specs: Record<string, string>): void {
  for (const [name, spec] of Object.entries(specs)) {
    if (isRuntimeSpec(spec)) delete specs[name];
  }
}

/** A hook can also add to the catalogs, and the lockfile is then all that shows their entries. */
function adoptHookedCatalogs(
  { document, repository }: PnpmReader,
  specs: Record<string, string>,
): void {
  if (document.fields.pnpmfileChecksum === undefined) return;
  const { catalog, catalogs } = repository.settings(WORKSPACE_FILE);
  const declaredCatalogs: Fields = { default: catalog, ...recordIn(catalogs) };
  for (const [name, spec] of Object.entries(specs)) {
    if (!spec.startsWith('catalog:')) continue;
    if (Object.hasOwn(recordIn(declaredCatalogs[catalogNameOf(spec)]), name)) continue;
    specs[name] = lockedCatalogRange(document, name, spec) ?? spec;
  }
}
