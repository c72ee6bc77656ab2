import { join, resolve } from 'node:path';
import { ARTIFACTS_RECORD } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import { readArtifacts } from './artifacts-record.ts';

/** The absolute paths of what earlier builds wrote: artifacts, their record, reports and the cache. */
export function readOwnOutputs({ project, settings }: Context): string[] {
  const { outDir = '.', report, cache } = settings;
  const artifacts = readArtifacts(resolve(project.dir, outDir));
  const paths = [ARTIFACTS_RECORD, ...artifacts.keys()].map((path) => join(outDir, path));
  if (report !== undefined) paths.push(join(report, 'report.json'), join(report, 'report.html'));
  if (typeof cache === 'string') paths.push(cache);
  return paths.map((path) => resolve(project.dir, path));
}
