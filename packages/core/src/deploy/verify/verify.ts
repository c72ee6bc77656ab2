// Each check is one file, named for what it checks. To add one, write its file in checks/ and call
// it from `verifyArtifact`. Two checks are called from elsewhere. The pipeline checks the path
// externals even when `verify` is off, and commands/verify.ts checks a stored artifact's versions.
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { listPackagesInTree } from '../../files/packages-in-tree.ts';
import type { Bundle, BundleEntry, External } from '../../model/bundle.ts';
import { topFolderOf, type FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { describePlatform, type Platform } from '../../npm/platform.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isWanted } from '../../options/only.ts';
import { isIgnored } from '../../options/settings.ts';
import { omitsOptional } from '../../package-manager/driver.ts';
import type { Context } from '../../project/context.ts';
import { isUnlocked } from '../../project/project.ts';
import { isThisPlatform, targetPlatformOf } from '../../project/this-platform.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { findDependencyFaults } from './checks/dependencies.ts';
import { findExternalFaults } from './checks/externals.ts';
import { checkUnzippedSize } from './checks/lambda-size.ts';
import { findNativeCodeFaults } from './checks/native-code.ts';
import { findPlatformPackageFaults } from './checks/platform-packages.ts';
import { listLimitingFlags, planLaunches, type Launch } from './node/launches.ts';
import { isDescribed } from './node/runtime.ts';
import { originOf } from './run/origin.ts';
import { runsHere } from './run/runs-here.ts';

interface FinishedArtifact {
  plan: Plan;
  entries: BundleEntry[];
  target: Platform;
  /** The artifact's own files, without those of its layer. */
  files: FileTree;
  layer: FileTree | undefined;
  /** The files that the code sees at run time, from both the artifact and its layer. */
  tree: FileTree;
  launches: Launch[];
  /** The manifest of each package in `tree`, by its folder. */
  packages: Map<string, Manifest>;
}

interface FinalFiles {
  files: FileTree;
  layer?: FileTree | undefined;
  scanner: Scanner;
  /** What the comparison with the project has found. */
  mayLoadGeneratedCode: boolean;
}

/** Checks an artifact's final files, before they replace the last good ones. */
export async function verifyArtifact(
  context: Context,
  plan: Plan,
  bundle: Bundle,
  finalFiles: FinalFiles,
): Promise<void> {
  const { project, settings } = context;
  if (!settings.verify) return;
  const { entries } = bundle;
  const { files, layer } = finalFiles;
  const target = targetPlatformOf(settings);
  const tree = layer ? new Map([...visibleLayerFiles(layer, files), ...files]) : files;
  const artifact = {
    plan,
    entries,
    target,
    files,
    layer,
    tree,
    packages: listPackagesInTree(tree),
    launches: planLaunches(settings, entries),
  };

  // The checks, in order. The first that fails throws.
  if (settings.modules !== 'none') checkImportsResolve(context, artifact);
  checkRunsOnTarget(context, artifact);
  await checkLoadsIfInDoubt(context, artifact, finalFiles);
  if (settings.lambda)
    checkUnzippedSize(project.manifestFile, plan.name, layer ? [files, layer] : [files]);
  if (settings.verify === 'load') await checkEntriesLoad(context, artifact);
  if (settings.runCommands.length > 0) await checkCommandsPass(context, artifact, bundle.dir);
}

/** The layer's files that a function sees. The function's copy of a package hides the layer's. */
export function visibleLayerFiles(layer: FileTree, functionFiles: FileTree): FileTree {
  const isHidden = (path: string): boolean =>
    functionFiles.has(`node_modules/${topFolderOf(path)}/package.json`);
  return new Map([...layer].filter(([path]) => !isHidden(path)));
}

function checkImportsResolve(context: Context, artifact: FinishedArtifact): void {
  const faults = findImportFaults(context, artifact);
  if (faults.length === 0) return;
  throw new PackageSplitterError('VERIFY_FAILED', describeFaults(artifact, faults), {
    file: context.project.manifestFile,
    hint: 'Correct the import, or the exclude pattern, script or hook that dropped the file. To leave a package out on purpose, list it in forceExclude.',
  });
}

function findImportFaults(
  { project, settings }: Context,
  { plan, entries, tree, packages }: FinishedArtifact,
): string[] {
  const externals = entries.flatMap((entry) => entry.externals);
  if (settings.modules !== 'trace') {
    return [
      ...findExternalFaults(tree, packages, plan.dependencies, externals),
      ...findDependencyFaults(tree, packages, plan, settings, isUnlocked(project, settings)),
    ];
  }
  // Tracing drops the packages that nothing loads, and has itself checked every load in the rest.
  const tracedExternals = externals.filter(({ request }) => !isIgnored(settings.trace, request));
  const dependencies = plan.dependencies.filter(({ name }) => isRequiredBy(tracedExternals, name));
  return findExternalFaults(tree, packages, dependencies, tracedExternals);
}

function checkRunsOnTarget({ project, settings }: Context, artifact: FinishedArtifact): void {
  const { tree, packages, target } = artifact;
  // The packages for each platform are optional dependencies, which the user may have left out.
  const packageFaults = omitsOptional(settings.packagerOptions)
    ? []
    : findPlatformPackageFaults(tree, packages, settings, target);
  const faults = [...packageFaults, ...findNativeCodeFaults(tree, packages, target)];
  if (faults.length === 0) return;
  throw new PackageSplitterError('TARGET_MISMATCH', describeFaults(artifact, faults), {
    file: project.manifestFile,
    hint: `Lock every platform's packages, by writing the lockfile anew with no node_modules present. For code that an install script compiles, build on ${describePlatform(target)}, or set packagerOptions.ignoreScripts if it has prebuilt binaries too.`,
  });
}

/** Following every load takes time, and finds nothing in an artifact that may run on any Node. */
async function checkLoadsIfInDoubt(
  { project, settings, host }: Context,
  { plan, tree, launches }: FinishedArtifact,
  { scanner, mayLoadGeneratedCode }: FinalFiles,
): Promise<void> {
  if (!mayLoadGeneratedCode && !launches.some(({ runtime }) => isDescribed(runtime))) return;
  const { checkLoads } = await import('./check-loads.ts');
  const artifact = { name: plan.name, errorFile: project.manifestFile, tree, launches };
  const warnings = await checkLoads({ ...artifact, mayBeBundled: false }, settings, scanner);
  for (const warning of warnings) host.warn(warning);
}

/** Loads the entries, or warns if this machine cannot. */
async function checkEntriesLoad(context: Context, artifact: FinishedArtifact): Promise<void> {
  const { project, host, scratch } = context;
  const { plan, entries, files, layer, launches } = artifact;
  const obstacle = findObstacleToRunning(context, artifact, isThisPlatform(artifact.target));
  if (obstacle) {
    const message = `${plan.name} ${obstacle}, so its entries cannot be loaded here.`;
    host.warn({ code: 'NOT_LOADED', message });
    return;
  }
  const { loadEntries } = await import('./checks/load.ts');
  const entryFiles = entries.flatMap(({ file }) => (file && files.has(file) ? [file] : []));
  await loadEntries(
    scratch,
    project.manifestFile,
    entryFiles,
    { files, layer },
    listLimitingFlags(launches),
  );
}

/** Runs the commands of `verify.run`, or warns if this machine cannot. */
async function checkCommandsPass(
  context: Context,
  artifact: FinishedArtifact,
  bundleDir: string,
): Promise<void> {
  const { project, settings, host } = context;
  const { name } = artifact.plan;
  // A layer is chosen from all artifacts, also from those that are not to be written.
  if (!isWanted(settings.only, name)) return;
  const obstacle = findObstacleToRunning(context, artifact, runsHere(artifact.tree, settings));
  if (obstacle) {
    host.warn({ code: 'NOT_LOADED', message: `${name} ${obstacle}, so it cannot be run here.` });
    return;
  }
  const { runCommands } = await import('./run/run-commands.ts');
  await runCommands({
    ...context,
    ...artifact,
    name,
    errorFile: project.manifestFile,
    externals: artifact.entries.flatMap((entry) => entry.externals),
    nodeFlags: listLimitingFlags(artifact.launches),
    origin: originOf(project, bundleDir),
  });
}

function findObstacleToRunning(
  { settings }: Context,
  { plan, target }: FinishedArtifact,
  fitsThisMachine: boolean,
): string | undefined {
  if (settings.modules === 'none' && plan.dependencies.length > 0) return 'has no modules';
  return fitsThisMachine ? undefined : `is for ${describePlatform(target)}`;
}

function isRequiredBy(externals: External[], packageName: string): boolean {
  return externals.some(
    ({ request, optional }) => !optional && packageNameOf(request) === packageName,
  );
}

function describeFaults({ plan }: FinishedArtifact, faults: string[]): string {
  return `${plan.name} would not run:\n  ${shortList(faults, '\n  ')}`;
}
