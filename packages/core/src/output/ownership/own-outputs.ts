import { join, resolve } from 'node:path';
import { ARTIFACTS_RECORD } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import { readArtifactOwners } from './artifacts-record.ts';

/**
 * Lists the absolute paths of what earlier builds wrote: the artifacts and their record, the
 * reports and the cache. None of these may be taken for a source file.
 */
export function readOwnOutputs({ project, settings }: Context): string[] {
  const { outDir = '.', report, cache } = settings;
  const artifactPaths = readArtifactOwners(resolve(project.dir, outDir)).keys();
  const paths = [ARTIFACTS_RECORD, ...artifactPaths].map((path) => join(outDir, path));
  if (report !== undefined) paths.push(join(report, 'report.json'), join(report, 'report.html'));
  if (typeof cache === 'string') paths.push(cache);
  return paths.map((path) => resolve(project.dir, path));
}
