// Follows a request for a package, from the app or from another package.
import { dirname, join, sep } from 'node:path';
import { MODULES, OUTPUT_RECORD } from '../../model/file-tree.ts';
import { declaredEdges, isOptional } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { isGeneratedRequest, packageNameOf } from '../../npm/specifier.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import { ANY, fixedPrefixOf, type Load } from '../../trace/scan/script-scan.ts';
import { isAllowedMissing } from './accepted.ts';
import { checkRequestSpelling } from './check-spelling.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { findIgnoredFolder, isGenerated } from './may-ship.ts';
import { addNamedPackages, mayShipPackage } from './named-packages.ts';
import { placeFrom } from './place.ts';
import { folderOf } from './references.ts';
import { shipNamedFile } from './ship-file.ts';
import { shipMatches } from './ship-matches.ts';
import { withLikelihood, type Reference, type Script, type Walk } from './walk.ts';

/** Says whether the request is accounted for. Planning judges whether a package can ship. */
export function followPackageRequest(
  walk: Walk,
  script: Script,
  load: Load,
  reference: Reference,
): boolean {
  const { pattern } = load;
  if (isGeneratedRequest(pattern) && !script.isEmitted) {
    walk.enterPackage(walk, dirname(script.location), load, reference);
    return true;
  }
  if (script.isEmitted) return followEmittedRequest(walk, load, reference);
  const from = dirname(script.location);
  checkRequestSpelling(walk, from, load, reference);
  if (!pattern.includes(ANY) && shipIfOwnFile(walk, script, load, reference)) return true;
  if (script.home !== walk.app) {
    const manifest = readLocalManifest(walk, script.home.dir);
    followLoadOfPackage(walk, { from, manifest }, load, reference);
    return true;
  }
  // Of a request such as `'pkg/locale/' + name`, the package is still known.
  const request = pattern.includes(ANY) ? packageNameOf(fixedFoldersOf(pattern)) : pattern;
  if (request === undefined) return addNamedPackages(walk, pattern, reference);
  const name = packageNameOf(request);
  if (name === undefined) return false;
  addImport(walk, script, { request, name, load }, reference);
  if (mayShipPackage(walk, name, reference)) walk.enterPackage(walk, from, load, reference);
  return true;
}

/** The manifest of a workspace or linked package, with what the package manager adds to it. */
function readLocalManifest({ disk, context }: Walk, dir: string): Manifest {
  const { root, lockfile } = context.project;
  const manifest = disk.manifestIn(dir) ?? {};
  return lockfile.amendManifest?.(relativePath(root, dir), manifest) ?? manifest;
}

/** Follows a load in a package, which has the manifest given and lies in or above `from`. */
export function followLoadOfPackage(
  walk: Walk,
  { from, manifest }: { from: string; manifest: Manifest },
  load: Load,
  reference: Reference,
): void {
  if (isGeneratedRequest(load.pattern)) walk.findings.mayLoadGeneratedCode = true;
  const name = packageNameOf(
    load.pattern.includes(ANY) ? fixedFoldersOf(load.pattern) : load.pattern,
  );
  if (name === undefined) {
    addNamedPackages(walk, load.pattern, reference);
    return;
  }
  if (walk.context.settings.isExcluded(name) || walk.provided.has(name)) return;
  const edge = declaredEdges(manifest).find((candidate) => candidate.name === name);
  const isBroughtAlong = name === manifest.name || (edge && edge.kind !== 'optional-peer');
  if (!isBroughtAlong) {
    const packageDir = walk.disk.findPackage(from, name);
    // A package that the project lacks is broken or optional there too.
    if (packageDir === undefined) return;
    if (walk.dependencyNames.has(name)) {
      // Planning ships a declared peer by itself.
      if (!edge) addNamedPackages(walk, load.pattern, reference);
    } else {
      const isExpectedToFail = edge !== undefined && isOptional(edge);
      walk.findings.borrowedPackages.push({ reference, name, isExpectedToFail });
      if (reference.likelihood < LIKELIHOOD.startUp) return;
    }
  }
  walk.enterPackage(walk, from, load, reference);
}

/** The bundler has reported its externals. Any other request in its output may be its own. */
function followEmittedRequest(walk: Walk, load: Load, reference: Reference): boolean {
  const isNamed = addNamedPackages(walk, load.pattern, reference);
  return isNamed || packageNameOf(fixedFoldersOf(`${load.pattern}/`)) !== undefined;
}

function addImport(
  walk: Walk,
  script: Script,
  { request, name, load }: { request: string; name: string; load: Load },
  reference: Reference,
): void {
  const { likelihood } = reference;
  const isInstalled = (): boolean =>
    walk.disk.findPackage(dirname(script.location), name) !== undefined;
  // A script that only a folder or a string brought in may not be for Node at all.
  const isIncidental =
    likelihood === LIKELIHOOD.guessed || (script.likelihood <= LIKELIHOOD.swept && !isInstalled());
  if (walk.provided.has(name)) return;
  if (isIncidental && !walk.dependencyNames.has(name)) {
    if (isInstalled())
      walk.findings.borrowedPackages.push({ reference, name, isExpectedToFail: true });
    return;
  }

  const leastRequired = walk.mode === 'entries' ? LIKELIHOOD.later : LIKELIHOOD.startUp;
  walk.externals.push({
    request,
    importer: join(walk.app.dir, script.path),
    optional:
      likelihood < leastRequired ||
      request !== load.pattern ||
      isAllowedMissing(walk.context, reference, [request, name]),
    esm: load.by === 'import',
    ...(isGenerated(walk, script) ? { isGenerated: true } : {}),
  });
}

/**
 * A request may lead to the code's own files: through its package's name, or into a node_modules
 * that a build has filled. No install would bring such a folder back, so it ships as it is.
 */
function shipIfOwnFile(walk: Walk, script: Script, load: Load, reference: Reference): boolean {
  const folder = folderOf(script);
  const locations = walk.disk.resolve(folder.location, load.pattern, load.by);
  const [firstLocation] = locations;
  if (firstLocation === undefined || !isWithin(script.home.dir, firstLocation)) return false;
  const segments = relativePath(script.home.dir, firstLocation).split('/');
  const modulesIndex = segments.indexOf(MODULES);
  if (modulesIndex === -1) {
    for (const location of locations) shipNamedFile(walk, placeFrom(folder, location), reference);
    return true;
  }
  const parentDir = [script.home.dir, ...segments.slice(0, modulesIndex)].join(sep);
  if (modulesIndex === 0 || isInstalledThere(walk, parentDir, load.pattern)) return false;
  walk.buildFolders.add(findIgnoredFolder(walk, script.location) ?? parentDir);
  const search = { folder: placeFrom(folder, join(parentDir, MODULES)), rest: '' };
  shipMatches(walk, search, { ...withLikelihood(reference, LIKELIHOOD.guessed), use: 'pass' });
  return true;
}

/** Whether the project's package manager, or a build of ours, filled the node_modules in `dir`. */
function isInstalledThere(walk: Walk, dir: string, request: string): boolean {
  const { root, repository } = walk.context.project;
  if (walk.disk.kindOf(join(dir, OUTPUT_RECORD))) return true;
  const isMember = [...repository.workspaces.values()].includes(relativePath(root, dir));
  return isMember || packageNameOf(request) === undefined;
}

/** For `pkg/locale/en-${ANY}` this is `pkg/locale/`. */
function fixedFoldersOf(pattern: string): string {
  return fixedPrefixOf(pattern).replace(/[^/]*$/, '');
}
