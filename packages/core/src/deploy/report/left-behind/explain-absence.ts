// Answers `why` for a package or a file that an artifact lacks.
import { existsSync, lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createIgnoreFinder } from '../../../files/git-ignore.ts';
import { looksLikeSecret } from '../../../files/looks-like-secret.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import { declaredEdges } from '../../../npm/graph.ts';
import { packageNameOf, splitDescriptor } from '../../../npm/specifier.ts';
import { ifPresent } from '../../../project/disk.ts';
import { resolvePackage } from '../../../project/installed-tree.ts';
import type { Project } from '../../../project/project.ts';
import { createPackageJudge, isExcludedPath } from './absent-packages.ts';
import { openBundled } from './bundled.ts';
import { CAUSES, type Cause } from './causes.ts';
import type { FinishedArtifact } from './finished-artifact.ts';
import { listHeldPackages } from './held-packages.ts';
import { addHeldPaths, isHeld } from './held-paths.ts';
import { withHint } from './list-left-behind.ts';
import { mergeRecords, namespaceOf } from './merge-records.ts';

/**
 * Says why an artifact lacks what `names` spell: a package, a field, or a path from the project's
 * folder. `list` is what it left behind. Nothing is said of a thing that the project lacks too.
 */
export function explainAbsence(
  artifact: FinishedArtifact,
  list: LeftBehind[],
  names: string[],
): LeftBehind[] {
  for (const name of names) {
    const records = explainName(artifact, list, name);
    if (records.length > 0) return records;
  }
  return [];
}

function explainName(artifact: FinishedArtifact, list: LeftBehind[], name: string): LeftBehind[] {
  if (name === '.') return list;
  const listed = list.filter((record) => record.name === name || record.name === `${name}/`);
  if (listed.length > 0) return listed;
  const records = [
    ...explainProjectPath(artifact, list, name),
    ...explainModule(artifact, list, name),
  ];
  return mergeRecords(records).map((record) => withHint(record, artifact.context.settings));
}

function explainProjectPath(
  artifact: FinishedArtifact,
  list: LeftBehind[],
  name: string,
): LeftBehind[] {
  const source = join(artifact.context.project.dir, name);
  const stats = name.startsWith('node_modules/') ? undefined : ifPresent(() => lstatSync(source));
  if (!stats) return [];
  const path = stats.isDirectory() ? `${name}/` : name;
  const listedPaths = list.filter((record) => namespaceOf(record) === 'path');
  if (isHeld(addHeldPaths(new Set(), artifact), { kind: 'file', name: path }))
    return listedPaths.filter((record) => isInFolder(record.name, path));

  if (stats.isFile() && looksLikeSecret(name, { source }))
    return [{ kind: 'secret', name, ...CAUSES.secret }];
  const folder = listedPaths.findLast((record) => isInFolder(path, record.name));
  return [folder ? { ...folder, name: path } : judgeUnlistedPath(artifact, path)];
}

function judgeUnlistedPath(artifact: FinishedArtifact, name: string): LeftBehind {
  const { project, settings } = artifact.context;
  const file = (cause: Cause): LeftBehind => ({ kind: 'file', name, ...cause });
  if (name.startsWith('../')) return file(CAUSES.outside);
  if (isExcludedPath(settings, name)) return file(CAUSES.excluded);
  const findIgnored = createIgnoreFinder(project.root, project.dir);
  const kind = name.endsWith('/') ? 'folder' : 'file';
  if (findIgnored(resolve(project.dir, name), kind) !== undefined)
    return { kind: 'ignored', name, ...CAUSES.ignored };
  const { files, entries } = artifact.bundle;
  if (files.includes(name)) return file(CAUSES.removed);
  // The entry of a whole package lists no files.
  const isWholePackage = entries.every((entry) => entry.files.length === 0);
  return file(isWholePackage ? CAUSES.unpublished : CAUSES.unreached);
}

/** Explains `ms`, `ms@2.1.3`, `ms/index.js`, or one of those with `node_modules/` before it. */
function explainModule(artifact: FinishedArtifact, list: LeftBehind[], name: string): LeftBehind[] {
  const { project } = artifact.context;
  const request = name.replace(/^(?:.*\/)?node_modules\//, '');
  const packageName = packageNameOf(splitDescriptor(request).name);
  if (packageName === undefined) return [];
  if (listHeldPackages(artifact).has(packageName))
    return explainPackageFile(artifact, packageName, request);

  const listed = list.filter(
    (record) => namespaceOf(record) === 'package' && record.name === packageName,
  );
  if (listed.length > 0 || !isKnownPackage(project, packageName)) return listed;
  const judge = createPackageJudge(artifact, openBundled(project, [artifact.bundle]));
  return [{ kind: 'package', name: packageName, ...judge.explain(packageName) }];
}

/** Explains a file or folder that is missing from a package that ships. */
function explainPackageFile(
  { context: { project, settings }, collected, layerModules }: FinishedArtifact,
  packageName: string,
  request: string,
): LeftBehind[] {
  const name = `node_modules/${request}`;
  const isMeant = (path: string): boolean => `/${path}/`.includes(`/${name}/`);
  if ([...collected.tree.keys(), ...(layerModules?.keys() ?? [])].some(isMeant)) return [];
  if (collected.unreached.some(isMeant)) return [{ kind: 'file', name, ...CAUSES.untracedFile }];
  if (!isExcludedPath(settings, name) && !isExcludedPath(settings, `${name}/`)) return [];
  const dir = project.repository.installed(packageName, undefined)?.dir;
  const exists = dir !== undefined && existsSync(join(dir, request.slice(packageName.length)));
  return exists ? [{ kind: 'file', name, ...CAUSES.excluded }] : [];
}

function isKnownPackage(project: Project, name: string): boolean {
  const edges = declaredEdges(project.manifest, { dev: true });
  if (edges.some((edge) => edge.name === name) || project.lockfile.find(name).length > 0)
    return true;
  return resolvePackage(project.modulesDir, name, project.root) !== undefined;
}

function isInFolder(path: string, folder: string): boolean {
  return folder.endsWith('/') && path.startsWith(folder);
}
