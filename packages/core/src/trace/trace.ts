import picomatch from 'picomatch';
import type { BundleEntry, External } from '../model/bundle.ts';
import { inModules, type FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import type { FileReason, Reason } from '../model/reasons.ts';
import { packageNameOf } from '../npm/specifier.ts';
import { isIgnored, type Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { relativePath } from '../project/disk.ts';
import { targetPlatformOf } from '../project/this-platform.ts';
import { followScripts } from './follow/follow-scripts.ts';
import { programsOf } from './follow/programs.ts';
import type { TraceInputs } from './follow/trace-state.ts';
import { judgeMisses } from './judge-misses.ts';
import type { Miss } from './miss.ts';
import { installedNameOf } from './option-key.ts';
import { ReachedFiles } from './reached-files.ts';
import { createTreeResolver } from './resolve/tree-resolver.ts';
import type { Scanner } from './scan/scanner.ts';
import { CERTAINTY } from './scan/script-scan.ts';

export interface Trace {
  /** Every file that has to ship, and why. */
  reasons: Map<string, FileReason>;
  misses: Miss[];
}

/** A dependency with one of these reasons ships because the user says so, not for an import. */
const REQUESTED_BY_USER = new Set<Reason['type']>([
  'forceInclude',
  'manifest',
  'dependency',
  'devDependency',
]);

/** Finds the files of node_modules that the rest of the tree can load or read. */
export async function traceTree(
  context: Context,
  plan: Plan,
  entries: BundleEntry[],
  tree: FileTree,
  scanner: Scanner,
): Promise<Trace> {
  const { inputs, unresolvedLoads } = await followTree(context, plan, entries, tree, scanner);
  const misses = judgeMisses(context, plan.name, entries, inputs, unresolvedLoads);
  return { reasons: inputs.reached.reasons, misses };
}

/** Finds the same files, and reports nothing of the loads that it cannot follow. */
export async function findReachedFiles(
  ...request: Parameters<typeof traceTree>
): Promise<Trace['reasons']> {
  const { inputs } = await followTree(...request);
  return inputs.reached.reasons;
}

async function followTree(
  context: Context,
  plan: Plan,
  entries: BundleEntry[],
  tree: FileTree,
  scanner: Scanner,
) {
  const { project, settings } = context;
  const resolver = createTreeResolver(tree);
  const reached = new ReachedFiles(tree, resolver, scanner, targetPlatformOf(settings));
  const inputs: TraceInputs = { tree, resolver, reached, options: settings.trace };

  keepAppAndIncludedFiles(inputs, entries);
  for (const entry of entries) keepExternals(inputs, entry, project.dir);
  keepRequestedDependencies(inputs, plan);
  if (isWholePackage(entries)) keepProgramsOfDependencies(inputs, plan);
  keepFilesRequiredBySettings(inputs, settings);
  const unresolvedLoads = await followScripts(inputs, {
    commands: Object.values(plan.manifest.scripts ?? {}),
    names: entries.flatMap(({ externals }) =>
      externals.filter(isOnlyNamed).map(({ request }) => request),
    ),
  });

  // Links are never loaded themselves, but requests pass through them.
  const { reasons } = reached;
  for (const [path, file] of tree) {
    if ('link' in file && !reasons.has(path)) reasons.set(path, { reason: 'generated' });
  }
  return { inputs, unresolvedLoads };
}

/** Keeps every file outside node_modules, and every file that `trace.include` matches. */
function keepAppAndIncludedFiles(
  { tree, reached, options }: TraceInputs,
  entries: BundleEntry[],
): void {
  // Where no bundler ran, a file that was reached from another file is not sure to be loaded.
  const surelyLoadedFiles = new Set(
    entries.flatMap(({ files, reasons }) => files.filter((file) => !reasons?.get(file)?.from)),
  );
  const isIncluded = picomatch([...(options.include ?? [])], { dot: true });
  for (const path of tree.keys()) {
    if (options.include && isIncluded(path))
      reached.keep(path, { reason: 'option' }, CERTAINTY.always);
    else if (surelyLoadedFiles.has(path))
      reached.keep(path, { reason: 'bundle' }, CERTAINTY.always);
    else if (!inModules(path)) reached.keep(path, { reason: 'added' });
  }
}

/** Keeps the imports that the bundler saw, which a scan of the emitted code might not recognize. */
function keepExternals(
  { resolver, reached, options }: TraceInputs,
  entry: BundleEntry,
  projectDir: string,
): void {
  for (const { request, importer, esm, optional } of entry.externals.filter(
    (external) => !isOnlyNamed(external),
  )) {
    if (!packageNameOf(request) || isIgnored(options, request)) continue;
    // An entry has reasons only where no bundler ran. Then the importer itself is in the artifact.
    const from = entry.reasons && importer ? relativePath(projectDir, importer) : entry.file;
    const certainty = optional ? CERTAINTY.guarded : CERTAINTY.always;
    for (const path of resolver.resolve('.', request, esm ? 'import' : 'require'))
      reached.keep(path, { reason: 'import', from, request }, certainty);
  }
}

/** The comparison with the project adds such an external for a package that code only names. */
function isOnlyNamed({ request, importer, optional }: External): boolean {
  return importer === undefined && optional && request === packageNameOf(request);
}

function keepRequestedDependencies({ resolver, reached }: TraceInputs, plan: Plan): void {
  for (const { name, reasons } of plan.dependencies) {
    if (!reasons.some(({ type }) => REQUESTED_BY_USER.has(type))) continue;
    const dir = resolver.findPackage('.', name);
    if (dir !== undefined) reached.keepPackage(dir, { reason: 'option' });
  }
}

/** The files of a whole package belong to every artifact, so its entries list none. */
function isWholePackage(entries: BundleEntry[]): boolean {
  return entries.every(({ files }) => files.length === 0);
}

/** Whoever deploys a whole package may run them, as Firebase does to find the functions. */
function keepProgramsOfDependencies({ tree, resolver, reached }: TraceInputs, plan: Plan): void {
  for (const { name } of plan.dependencies) {
    const dir = resolver.findPackage('.', name);
    for (const path of dir === undefined ? [] : programsOf(tree, dir))
      reached.keep(path, { reason: 'manifest', from: 'package.json', request: name });
  }
}

/** Keeps all the files of the `trace.keepWhole` packages, and each package.json of a tarball. */
function keepFilesRequiredBySettings({ resolver, reached }: TraceInputs, settings: Settings): void {
  const isKeptWhole = picomatch([...(settings.trace.keepWhole ?? [])]);
  for (const dir of resolver.packages()) {
    if (isKeptWhole(installedNameOf(dir))) {
      for (const path of resolver.filesOf(dir)) reached.keep(path, { reason: 'option' });
    }
    // When it installs a tarball, npm fetches any bundled dependency that it does not find inside.
    if (settings.format === 'tgz') reached.keep(`${dir}/package.json`, { reason: 'manifest' });
  }
}
