import { dirname, join } from 'node:path';
import { PackageSplitterError } from '../errors/errors.ts';
import type { External } from '../model/bundle.ts';
import { recordIn, listRuntimeTargets, type Manifest } from '../npm/manifest.ts';
import { byMostSpecificPattern } from '../npm/package-exports.ts';
import { ancestors, readPackage } from './disk.ts';
import type { Project } from './project.ts';

/** The entry of a manifest's `imports` field that matches a request. */
interface ImportMapping {
  key: string;
  value: unknown;
  /** The part of the request that the `*` in `key` stands for. */
  wildcard: string;
}

/**
 * Replaces each `#name` external by the requests that it maps to. Each mapping that is used is
 * added to `imports`, which becomes the `imports` field of the artifact's manifest.
 */
export function readSubpathImports(
  project: Project,
  externals: External[],
  imports: Record<string, unknown>,
): External[] {
  return externals.flatMap((external) => {
    if (!external.request.startsWith('#')) return external;
    const mapping = readMapping(project, external);
    if (!mapping && external.optional) return [];
    if (!mapping) throw createMappingError('UNDECLARED_DEPENDENCY', project, external);
    if (isMappedDifferently(imports, mapping)) {
      throw createMappingError('VERSION_CONFLICT', project, external);
    }
    imports[mapping.key] = mapping.value;
    return listRuntimeTargets(mapping.value).map((target) => ({
      ...external,
      // A function keeps a `$&` in the wildcard from being read as a replacement pattern.
      request: target.replaceAll('*', () => mapping.wildcard),
    }));
  });
}

/** Looks in the manifest that is nearest to the importing file, and then in the project's. */
function readMapping(project: Project, { request, importer }: External): ImportMapping | undefined {
  const importerManifest = importer ? readNearestManifest(dirname(importer)) : undefined;
  return (
    findMapping(recordIn(importerManifest?.imports), request) ??
    findMapping(recordIn(project.manifest.imports), request)
  );
}

function readNearestManifest(dir: string): Manifest | undefined {
  return ancestors(dir)
    .map(readPackage)
    .find((manifest) => manifest !== undefined);
}

function findMapping(imports: Record<string, unknown>, request: string): ImportMapping | undefined {
  if (Object.hasOwn(imports, request)) {
    return { key: request, value: imports[request], wildcard: '' };
  }
  for (const key of Object.keys(imports).toSorted(byMostSpecificPattern)) {
    const [prefix = '', suffix] = key.split('*');
    if (suffix === undefined || !request.startsWith(prefix) || !request.endsWith(suffix)) continue;
    const wildcard = request.slice(prefix.length, request.length - suffix.length);
    return { key, value: imports[key], wildcard };
  }
  return undefined;
}

function isMappedDifferently(imports: Record<string, unknown>, mapping: ImportMapping): boolean {
  const earlierValue = imports[mapping.key] ?? mapping.value;
  return JSON.stringify(earlierValue) !== JSON.stringify(mapping.value);
}

const MAPPING_PROBLEMS = {
  UNDECLARED_DEPENDENCY: 'which no "imports" field maps',
  VERSION_CONFLICT: 'which other bundled code maps to something else',
};

function createMappingError(
  code: keyof typeof MAPPING_PROBLEMS,
  project: Project,
  { request, importer }: External,
): PackageSplitterError {
  const problem = `The bundle imports "${request}", ${MAPPING_PROBLEMS[code]}.`;
  return new PackageSplitterError(code, problem, {
    file: importer,
    hint: `Let the bundler resolve it, or map it in ${join(project.dir, 'package.json')}.`,
  });
}
