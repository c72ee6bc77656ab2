import { dirname, join } from 'node:path';
import { PackageSplitterError } from '../errors/errors.ts';
import type { External } from '../model/bundle.ts';
import { recordIn, runtimeTargets } from '../npm/manifest.ts';
import { ancestors, readPackage } from './disk.ts';
import type { Project } from './project.ts';

/** Replaces each `#name` external by what it maps to, and adds that mapping to `imports`. */
export function readSubpathImports(
  project: Project,
  externals: External[],
  imports: Record<string, unknown>,
): External[] {
  return externals.flatMap((external) => {
    const { request, importer, optional } = external;
    if (!request.startsWith('#')) return external;
    const scope = importer && ancestors(dirname(importer)).map(readPackage).find(Boolean);
    const match = [scope || {}, project.manifest]
      .map((manifest) => matchImport(recordIn(manifest.imports), request))
      .find(Boolean);
    if (!match && optional) return [];
    const clash =
      match && JSON.stringify(imports[match.key] ?? match.value) !== JSON.stringify(match.value);
    if (!match || clash) {
      const problem = clash
        ? 'which other bundled code maps to something else'
        : 'which no "imports" field maps';
      throw new PackageSplitterError(
        clash ? 'VERSION_CONFLICT' : 'UNDECLARED_DEPENDENCY',
        `The bundle imports "${request}", ${problem}.`,
        {
          file: importer,
          hint: `Let the bundler resolve it, or map it in ${join(project.dir, 'package.json')}.`,
        },
      );
    }
    imports[match.key] = match.value;
    return runtimeTargets(match.value).map((target) => ({
      ...external,
      request: target.replaceAll('*', () => match.star),
    }));
  });
}

function matchImport(map: Record<string, unknown>, request: string) {
  if (Object.hasOwn(map, request)) return { key: request, value: map[request], star: '' };
  // As in Node, the pattern with the longest start wins.
  const patterns = Object.keys(map).toSorted(
    (a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length,
  );
  for (const key of patterns) {
    const [start = '', end] = key.split('*');
    if (end === undefined || !request.startsWith(start) || !request.endsWith(end)) continue;
    return { key, value: map[key], star: request.slice(start.length, request.length - end.length) };
  }
  return undefined;
}
