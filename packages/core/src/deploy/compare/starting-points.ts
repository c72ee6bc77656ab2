// The code that an entry is sure to hold before the walk adds any.
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import type { BundleEntry, External } from '../../model/bundle.ts';
import { inModules } from '../../model/file-tree.ts';
import { isGeneratedRequest, packageNameOf, splitDescriptor } from '../../npm/specifier.ts';
import { isIgnored } from '../../options/settings.ts';
import { relativePath } from '../../project/disk.ts';
import { isScript } from '../../trace/runtime-files.ts';
import { checkRequestSpelling } from './check-spelling.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { addNamedPackages, mayShipPackage } from './named-packages.ts';
import { movePlace, topOf } from './place.ts';
import { addManifestsAbove, followShippedFile, shipNamedFile } from './ship-file.ts';
import { followSweptFile } from './ship-matches.ts';
import type { Reference, Walk } from './walk.ts';

export function queueStartingPoints(walk: Walk, entry: BundleEntry): void {
  const { app, context } = walk;
  if (walk.mode === 'bundler') queueEmittedScripts(walk, entry);
  for (const root of entry.roots ?? []) {
    const reference = startAt(walk, root, LIKELIHOOD.startUp);
    if (walk.placedFiles.has(root)) followShippedFile(walk, app, root, reference);
    else shipNamedFile(walk, movePlace(topOf(app), root), reference);
  }
  for (const external of entry.externals) queueExternal(walk, entry, external);
  if (walk.mode !== 'bundler') addManifestsOfHostScripts(walk);
  queueIncludedScripts(walk);
  queueUnimportedPackages(walk, entry);

  const { include = [], dynamic } = context.settings.trace;
  const configuredRequests = Object.values(dynamic?.resolutions ?? {}).flat();
  for (const request of [...include.filter(inModules), ...configuredRequests])
    addNamedPackages(walk, request, startAt(walk, entry.file ?? '', LIKELIHOOD.later));
}

function queueEmittedScripts(walk: Walk, entry: BundleEntry): void {
  const filesOfEntries = new Set(walk.bundle.entries.flatMap(({ files }) => files));
  for (const path of entry.files.filter(isScript)) {
    const likelihood = path === entry.file ? LIKELIHOOD.startUp : LIKELIHOOD.later;
    followShippedFile(walk, walk.app, path, startAt(walk, path, likelihood));
  }
  // A script that no entry refers to, such as a copied one, may be loaded by any of them.
  for (const path of walk.emittedFiles) {
    if (!filesOfEntries.has(path)) followSweptFile(walk, walk.app, path, passOn(walk, path));
  }
}

function queueExternal(walk: Walk, entry: BundleEntry, external: External): void {
  const { request, importer, optional, esm } = external;
  const name = packageNameOf(request);
  const likelihood = optional ? LIKELIHOOD.guarded : LIKELIHOOD.startUp;
  const reference = { ...startAt(walk, entry.file ?? '', likelihood), text: request };
  const { project, settings } = walk.context;
  if (isIgnored(settings.trace, request)) return;
  const from = importer === undefined ? project.modulesDir : dirname(importer);
  const load = { pattern: request, by: esm ? 'import' : 'require' } as const;
  if (isGeneratedRequest(request)) walk.enterPackage(walk, from, load, reference);
  if (name === undefined) return;
  if (walk.disk.ignoresCase)
    checkRequestSpelling(walk, from, load, asMadeBy(walk, importer, reference));
  if (mayShipPackage(walk, name, reference)) walk.enterPackage(walk, from, load, reference);
}

/** A request has to be corrected in its source, and not in the bundle. */
function asMadeBy({ app }: Walk, importer: string | undefined, reference: Reference): Reference {
  if (importer === undefined) return reference;
  return { ...reference, file: `./${relativePath(app.dir, importer)}` };
}

/** A pattern such as `lib/*.js` takes scripts without the package.json that gives their type. */
function addManifestsOfHostScripts(walk: Walk): void {
  for (const [path, file] of walk.context.settings.hostRules?.files ?? []) {
    if (!isScript(path) || !('source' in file)) continue;
    addManifestsAbove(walk, { home: walk.app, path, location: file.source }, passOn(walk, path));
  }
}

/** With no bundler, `trace.include` names more entries. Other included scripts may never run. */
function queueIncludedScripts(walk: Walk): void {
  const { app, mode, context } = walk;
  const { include = [] } = context.settings.trace;
  const isEntry = mode === 'bundler' ? () => false : picomatch([...include], { dot: true });
  for (const path of app.files.keys()) {
    if (include.length > 0 && isScript(path) && isEntry(path))
      followShippedFile(walk, app, path, startAt(walk, path, LIKELIHOOD.startUp));
    else if (walk.placedFiles.has(path) && !walk.emittedFiles.has(path))
      followSweptFile(walk, app, path, passOn(walk, path));
  }
}

/** A package in `forceInclude` is there to be loaded in some way that cannot be seen. */
function queueUnimportedPackages(walk: Walk, entry: BundleEntry): void {
  const { project, settings } = walk.context;
  const reference = startAt(walk, entry.file ?? '', LIKELIHOOD.guarded);
  for (const { name } of settings.forceInclude.map(splitDescriptor)) {
    if (mayShipPackage(walk, name, reference))
      walk.enterPackage(walk, project.modulesDir, { pattern: name, by: 'either' }, reference);
  }
}

/** Stands in for the load that starts a script from outside the artifact's code. */
export function startAt({ app }: Walk, path: string, likelihood: number): Reference {
  return {
    file: `./${path}`,
    packageName: undefined,
    line: 1,
    column: 1,
    text: `./${path}`,
    use: 'load',
    likelihood,
    isFromWorkingFolder: false,
    scriptLocation: join(app.dir, path),
    why: { reason: 'bundle' },
  };
}

function passOn(walk: Walk, path: string): Reference {
  return { ...startAt(walk, path, LIKELIHOOD.swept), use: 'pass' };
}
