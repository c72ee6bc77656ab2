// The whole list for one artifact: what earlier steps recorded, and what a comparison finds.
import { join } from 'node:path';
import { isRecord } from '../../../encoding/json.ts';
import { MODULES } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import type { Settings } from '../../../options/settings.ts';
import type { Context } from '../../../project/context.ts';
import type { Project } from '../../../project/project.ts';
import { isExcludedPath, listAbsentPackages } from './absent-packages.ts';
import { openBundled } from './bundled.ts';
import { CAUSES, FIELD_HINT, FORCE_INCLUDE_HINT, INCLUDE_HINT } from './causes.ts';
import type { FinishedArtifact } from './finished-artifact.ts';
import { listHeldPackages } from './held-packages.ts';
import { addHeldPaths, isHeld } from './held-paths.ts';
import { mergeRecords, namespaceOf } from './merge-records.ts';
import { readEntries, surveyProject } from './survey-project.ts';

/** Gives a function that lists what an artifact lacks. It looks through each project only once. */
export function createLeftBehindLister(
  buildContext: Context,
): (artifact: FinishedArtifact) => LeftBehind[] {
  const surveys = new Map<Project, LeftBehind[]>();
  return (artifact) => {
    const { project } = artifact.context;
    const survey =
      surveys.get(project) ??
      surveyProject({ ...buildContext, project }, artifact.bundle, 'thorough');
    surveys.set(project, survey);
    return listLeftBehind(artifact, survey);
  };
}

/** `survey` holds the project's ignored folders and secrets, whether or not they ship. */
function listLeftBehind(artifact: FinishedArtifact, survey: LeftBehind[]): LeftBehind[] {
  const { context, plan, bundle, collected } = artifact;
  const { project, settings } = context;
  const bundled = openBundled(project, [bundle]);
  const heldPaths = addHeldPaths(new Set(), artifact);
  const heldPackages = listHeldPackages(artifact);
  const ships = (record: LeftBehind): boolean =>
    isHeld(heldPaths, record) || collected.tree.has(record.name) || bundled.hasPath(record.name);

  const recorded = collected.leftBehind.flatMap((record) => {
    const namespace = namespaceOf(record);
    if (namespace === 'package') return heldPackages.has(record.name) ? [] : record;
    if (namespace === 'field') return hasField(plan.manifest, record.name) ? [] : record;
    return listUnshipped(project.dir, record, ships);
  });
  // The unused files of a build, such as its type declarations, would swamp the list.
  const surveyed = survey
    .flatMap((record) => listUnshipped(project.dir, record, ships))
    .filter(({ kind, name }) => kind !== 'ignored' || name.endsWith('/'));
  const records = mergeRecords([
    ...recorded,
    ...listAbsentPackages(artifact, heldPackages, bundled),
    ...surveyed,
  ]);
  return records.map((record) => withHint(record, settings));
}

/** A folder of which some has shipped after all gives way to the parts that have not. */
function listUnshipped(
  dir: string,
  record: LeftBehind,
  ships: (record: LeftBehind) => boolean,
): LeftBehind[] {
  if (!ships(record)) return [record];
  if (!record.name.endsWith('/')) return [];
  return readEntries(join(dir, record.name))
    .filter(({ name }) => name !== MODULES)
    .map((entry) => record.name + entry.name + (entry.isDirectory() ? '/' : ''))
    .flatMap((name) => listUnshipped(dir, { ...record, name }, ships));
}

/** `name` is a field such as `main`, or a key of one such as `scripts.prepare`. */
function hasField(manifest: Manifest, name: string): boolean {
  const [field = '', ...keyParts] = name.split('.');
  const value = manifest[field];
  if (keyParts.length === 0) return value !== undefined;
  return isRecord(value) && value[keyParts.join('.')] !== undefined;
}

/** Gives a record the hint of its kind, unless it has one that no option overrules. */
export function withHint(record: LeftBehind, settings: Settings): LeftBehind {
  const { kind, name, hint } = record;
  const namespace = namespaceOf(record);
  if (namespace === 'field') return { ...record, hint: hint ?? FIELD_HINT };
  // `forceInclude` cannot bring back what `forceExclude` names, or what the runtime supplies.
  if (namespace === 'package')
    return settings.isExcluded(name) ? record : { ...record, hint: hint ?? FORCE_INCLUDE_HINT };
  // Nothing that `exclude` matches can ship, whatever `include` says.
  if (isExcludedPath(settings, name)) return { ...record, hint: CAUSES.excluded.hint };
  // A link may lead nowhere, and then no option helps.
  return kind === 'link' ? record : { ...record, hint: hint ?? INCLUDE_HINT };
}
