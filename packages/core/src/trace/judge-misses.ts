import { dirname, posix } from 'node:path';
import type { BundleEntry } from '../model/bundle.ts';
import type { FileTree } from '../model/file-tree.ts';
import { isOptional } from '../npm/graph.ts';
import { listIn, recordIn } from '../npm/manifest.ts';
import { packageNameOf } from '../npm/specifier.ts';
import type { TraceOptions } from '../options/options.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { isWithin } from '../project/disk.ts';
import { resolvePackage } from '../project/installed-tree.ts';
import { declaredEdgesOf, isInApp, owningManifestOf } from './file-owner.ts';
import type { TraceInputs, UnresolvedLoad } from './follow/trace-state.ts';
import type { Miss } from './miss.ts';
import { optionKeyOf } from './option-key.ts';
import { reportDynamicLoads, reportMissingLoads } from './report-misses.ts';
import { ANY, CERTAINTY } from './scan/script-scan.ts';

interface ClassifiedMisses {
  /** The misses of both types, with one for each position in the code. */
  misses: Miss[];
  /** The missing loads that fail the build. */
  errors: Miss[];
  /** The missing loads that are only warned about. */
  warnings: Miss[];
}

/** Throws, warns or logs for the loads that led to no file, and gives them for the report. */
export function judgeMisses(
  context: Context,
  artifactName: string,
  entries: BundleEntry[],
  inputs: TraceInputs,
  unresolvedLoads: UnresolvedLoad[],
): Miss[] {
  const { misses, errors, warnings } = classifyMisses(context, entries, inputs, unresolvedLoads);
  // The comparison with the project has reported the app's own unknown loads.
  const dynamicMisses = misses.filter(({ type, file }) => type === 'dynamic' && !isInApp(file));
  reportMissingLoads(context, artifactName, errors, warnings);
  reportDynamicLoads(context, artifactName, dynamicMisses);
  return misses;
}

/** What `allowMissing` lists for a file, which is given as options name it and by its package. */
export function listAllowedRequests(
  { allowMissing = {} }: TraceOptions,
  packageName: string,
  fileKey: string,
): string[] {
  // The option is either one list for all files, or lists by the importing package or file.
  const listsByImporter = recordIn(allowMissing);
  return [
    ...listIn(allowMissing),
    ...listIn(listsByImporter[packageName]),
    ...listIn(listsByImporter[fileKey]),
  ];
}

/** Whether `allowMissing` covers a request that the file at `path` makes. */
export function isAllowedMissing(
  options: TraceOptions,
  tree: FileTree,
  path: string,
  request: string,
): boolean {
  const { name: packageName = '' } = owningManifestOf(tree, path);
  return listAllowedRequests(options, packageName, optionKeyOf(path)).some(
    (allowedRequest) => allowedRequest === request || allowedRequest === packageNameOf(request),
  );
}

function classifyMisses(
  { project, settings }: Context,
  entries: BundleEntry[],
  inputs: TraceInputs,
  unresolvedLoads: UnresolvedLoad[],
): ClassifiedMisses {
  const externalRequests = new Set(
    entries.flatMap((entry) => entry.externals.map(({ request }) => request)),
  );
  // With no bundler, the comparison with the project has judged each of the app's own loads.
  const hasNoBundler = entries.some(({ roots }) => roots !== undefined);
  const missesByPosition = new Map<string, Miss>();
  const errors: Miss[] = [];
  const warnings: Miss[] = [];
  for (const unresolvedLoad of unresolvedLoads) {
    const miss = toMiss(unresolvedLoad);
    if (miss.type === 'missing') {
      const isJudged = isInApp(miss.file) && hasNoBundler;
      if (isJudged || unresolvedLoad.load.development) continue;
      if (mayBeMissing(unresolvedLoad, settings, inputs.tree, externalRequests)) continue;
      // Many packages have missing loads in code that is seldom run, or never run under Node.
      if (isInApp(miss.file) || unresolvedLoad.certainty === CERTAINTY.always) errors.push(miss);
      else if (isOnlyInProject(project, inputs, miss)) warnings.push(miss);
    }
    missesByPosition.set(`${miss.file}:${miss.line}:${miss.column}`, miss);
  }
  return { misses: [...missesByPosition.values()], errors, warnings };
}

/** Whether a package asks for another that the project has, and the artifact does not. */
function isOnlyInProject(
  project: Context['project'],
  { tree, resolver }: TraceInputs,
  { file, text }: Miss,
): boolean {
  const name = packageNameOf(text);
  if (name === undefined || resolver.findPackage(posix.dirname(file), name) !== undefined)
    return false;
  // The project may not be installed at all.
  if (Object.hasOwn(project.manifest.devDependencies ?? {}, name)) return true;
  const script = tree.get(file);
  const isInstalledCopy = script && 'source' in script && isWithin(project.root, script.source);
  const from = isInstalledCopy ? dirname(script.source) : project.dir;
  return resolvePackage(from, name, project.root) !== undefined;
}

function toMiss({ path, load }: UnresolvedLoad): Miss {
  const { pattern, line, column } = load;
  const type = pattern.includes(ANY) ? 'dynamic' : 'missing';
  return { type, file: path, line, column, text: load.code ?? pattern };
}

/** Whether the code, its manifest or the options expect that this load may find no file. */
function mayBeMissing(
  { path, load: { pattern: request }, certainty }: UnresolvedLoad,
  settings: Settings,
  tree: FileTree,
  externalRequests: ReadonlySet<string>,
): boolean {
  if (certainty === CERTAINTY.guarded) return true;
  const name = packageNameOf(request) ?? request;
  const isOptionalDependency = declaredEdgesOf(tree, path).some(
    (edge) => edge.name === name && isOptional(edge),
  );
  // Planning has already decided what to do about each of the bundle's externals.
  const isBundleExternal = isInApp(path) && externalRequests.has(request);
  return (
    isOptionalDependency ||
    isBundleExternal ||
    settings.isExcluded(name) ||
    isAllowedMissing(settings.trace, tree, path, request)
  );
}
