import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Bundle, BundleEntry, External } from '../model/bundle.ts';
import { inModules } from '../model/file-tree.ts';
import { declaredEdges } from '../npm/graph.ts';
import { firstSegments, packageNameOf } from '../npm/specifier.ts';
import type { TraceOptions } from '../options/options.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { findFiles } from '../project/disk.ts';
import { toRegExp } from './resolve/tree-resolver.ts';
import { isScript } from './runtime-files.ts';
import { indexPackageNames, type Scanner } from './scan/scanner.ts';
import { ANY } from './scan/script-scan.ts';

/**
 * Adds to each entry's externals the production dependencies that its code names without importing
 * them, as with a database driver or a logger's transport. Only the entries of `tracedArtifacts`
 * are looked at. If there is nothing to add, the result is `bundle` itself.
 */
export async function withNamedPackages(
  { project }: Context,
  bundle: Bundle,
  tracedArtifacts: { bundle: Bundle; settings: Settings }[],
  scanner: Scanner,
): Promise<Bundle> {
  const dependencyNames = declaredEdges(project.manifest).map(({ name }) => name);
  const packageNames = indexPackageNames(dependencyNames);

  const entries: BundleEntry[] = [];
  for (const entry of bundle.entries) {
    const optionsOfArtifacts = tracedArtifacts
      .filter((artifact) => artifact.bundle.entries.some(({ name }) => name === entry.name))
      .map(({ settings }) => settings.trace);
    const scripts = findScripts(entry, optionsOfArtifacts, bundle.dir, project.dir);
    const configuredRequests = requestsInOptions(optionsOfArtifacts);
    const namesByScript = await Promise.all(
      scripts.map(async (source) => {
        const { loads, strings } = await scanner.scan(source, { source }, packageNames);
        const texts = [...strings, ...loads.map(({ pattern }) => pattern), ...configuredRequests];
        return texts.flatMap((text) => dependenciesNamedBy(text, dependencyNames));
      }),
    );
    entries.push(withOptionalExternals(entry, namesByScript.flat()));
  }
  const isUnchanged = entries.every((entry, index) => entry === bundle.entries[index]);
  return isUnchanged ? bundle : { ...bundle, entries };
}

/** Finds the scripts of a traced entry, and those of the project that `trace.include` adds. */
function findScripts(
  entry: BundleEntry,
  optionsOfArtifacts: TraceOptions[],
  bundleDir: string,
  projectDir: string,
): string[] {
  if (optionsOfArtifacts.length === 0) return [];
  const emittedFiles = entry.files.map((file) => join(bundleDir, file));
  const includedFiles = optionsOfArtifacts
    .flatMap(({ include = [] }) => include)
    .filter((glob) => !inModules(glob))
    .flatMap((glob) => findFiles(glob, { cwd: projectDir, absolute: true }));
  return [...emittedFiles, ...includedFiles].filter((file) => isScript(file) && existsSync(file));
}

/** The texts in the options that may name a package: resolutions, and globs into node_modules. */
function requestsInOptions(optionsOfArtifacts: TraceOptions[]): string[] {
  return [
    ...optionsOfArtifacts.flatMap(({ dynamic }) =>
      Object.values(dynamic?.resolutions ?? {}).flat(),
    ),
    ...optionsOfArtifacts.flatMap(({ include = [] }) => include.filter(inModules)),
  ];
}

/** `text` may be a request, a pattern such as `plugin-${ANY}`, or a path into node_modules. */
function dependenciesNamedBy(text: string, dependencyNames: string[]): string[] {
  const namePattern = firstSegments(text.replace(/^.*node_modules\//, ''));
  // A name whose start is unknown says too little to pick any dependency.
  if (namePattern.startsWith(ANY)) return [];
  const expression = toRegExp(namePattern);
  return dependencyNames.filter((name) => expression.test(name));
}

/** Adds the packages that the entry does not import yet. Gives `entry` itself if there are none. */
function withOptionalExternals(entry: BundleEntry, names: string[]): BundleEntry {
  const importedNames = new Set(entry.externals.map(({ request }) => packageNameOf(request)));
  const addedExternals = [...new Set(names)]
    .filter((name) => !importedNames.has(name))
    .map((name): External => ({ request: name, importer: undefined, optional: true, esm: false }));
  if (addedExternals.length === 0) return entry;
  return { ...entry, externals: [...entry.externals, ...addedExternals] };
}
