import { join } from 'node:path';
import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import { createIgnoreFinder, findRepositoryDir } from '../../files/git-ignore.ts';
import { readIncluded } from '../../files/included-files.ts';
import type { Bundle } from '../../model/bundle.ts';
import { inModules, type FileTree } from '../../model/file-tree.ts';
import { foldName } from '../../model/name-collisions.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { readRecord } from '../../output/ownership/output-record.ts';
import { readOwnOutputs } from '../../output/ownership/own-outputs.ts';
import { listCommittedIgnoredFiles } from '../../package-manager/tracked-files.ts';
import type { Context } from '../../project/context.ts';
import { ancestors, readRealFolder, readText } from '../../project/disk.ts';
import { indexPackageNames, type Scanner } from '../../trace/scan/scanner.ts';
import { isScript } from '../../trace/runtime-files.ts';
import { enterPackage } from './enter-package.ts';
import { followScript } from './follow-script.ts';
import { followProgram } from './follow-program.ts';
import { followSettings } from './follow-settings.ts';
import { openInstalledCode } from './installed-code.ts';
import { createHome, type Place } from './place.ts';
import { isForeignProgram } from './text-files.ts';
import { openProjectDisk, type ProjectDisk } from './project-disk.ts';
import type { Findings, ProjectView, Walk } from './walk.ts';

export function openProjectView(context: Context, scanner: Scanner): ProjectView {
  const { root, dir, manifest } = context.project;
  const disk = openProjectDisk(dir);
  const dependencyNames = declaredEdges(manifest).map(({ name }) => name);
  const ownOutputs = readOwnOutputs(context);
  const repositoryDir = findRepositoryDir(root, dir);
  return {
    disk,
    scanner,
    repositoryDir,
    committedIgnoredPaths: lazy(
      () => new Set(listCommittedIgnoredFiles(repositoryDir).flatMap(ancestors)),
    ),
    findIgnored: createIgnoreFinder(root, dir),
    installedCode: openInstalledCode(context, disk, scanner),
    dependencyNames: new Set(dependencyNames),
    appNames: indexPackageNames(dependencyNames, { isApp: true }),
    readSource: memoize((file: string) => (disk.kindOf(file) === 'file' && readText(file)) || ''),
    ownOutputsFor: memoize((bundleDir: string) => {
      const recordedPaths = readRecord(bundleDir).map((path) => join(bundleDir, path));
      return new Set([...ownOutputs, ...recordedPaths]);
    }),
  };
}

export function createWalk(view: ProjectView, context: Context, bundle: Bundle): Walk {
  const mode = modeOf(bundle);
  const outputDir = mode === 'bundler' ? readRealFolder(bundle.dir) : bundle.dir;
  const ownOutputs = view.ownOutputsFor(outputDir);
  const bundleFiles = listBundleFiles(view.disk, bundle, outputDir);
  const includedFiles = new Map([
    ...selectHostFiles(context, bundleFiles),
    ...readIncludedFiles(context, [outputDir, ...ownOutputs]),
  ]);
  const emittedFiles = new Set(mode === 'bundler' ? bundleFiles.keys() : []);
  const placedFiles = new Set([...emittedFiles, ...includedFiles.keys()]);
  const app = createHome({
    dir: mode === 'bundler' ? context.project.dir : bundle.dir,
    packageName: undefined,
    files: new Map([...bundleFiles, ...includedFiles]),
    isChosen: mode === 'package',
  });
  return {
    ...view,
    context,
    bundle,
    outputDir,
    mode,
    app,
    emittedFiles,
    placedFiles,
    placedSpellings: lazy(() => groupBy(placedFiles, foldName)),
    bundledSources: lazy(() => listBundledSources(bundle)),
    localHomes: new Map(),
    ownOutputs,
    buildFolders: new Set(mode === 'bundler' ? [outputDir] : []),
    listingScripts: new Set(),
    passedOver: [],
    findings: createFindings(),
    externals: [],
    roots: [],
    unknownLoads: [],
    provided: new Set(),
    likelihoods: new Map(),
    queue: [],
    followScript,
    followText,
    enterPackage,
  };
}

export function modeOf({ sources }: Bundle): Walk['mode'] {
  if (!sources) return 'bundler';
  return sources.isWholePackage ? 'package' : 'entries';
}

function followText(walk: Walk, place: Place): void {
  if (isForeignProgram(place.path)) followProgram(walk, place);
  else followSettings(walk, place);
}

function listBundleFiles(disk: ProjectDisk, { files, sources }: Bundle, dir: string): FileTree {
  const tree: FileTree = new Map();
  for (const path of files) {
    const location = join(dir, path);
    // In watch mode, the bundler does not emit an unchanged file that an earlier build removed.
    const isEmitted = !sources && disk.kindOf(location) === 'file';
    const file = isEmitted ? disk.fileAt(location) : sources?.tree.get(path);
    if (file) tree.set(path, file);
  }
  return tree;
}

function selectHostFiles({ settings }: Context, bundleFiles: FileTree): FileTree {
  return new Map([...(settings.hostRules?.files ?? [])].filter(([path]) => !bundleFiles.has(path)));
}

/** What `include` puts into node_modules is a package's, and no part of the app. */
function readIncludedFiles(context: Context, outputPaths: string[]): FileTree {
  if (context.settings.include.length === 0) return new Map();
  return new Map([...readIncluded(context, outputPaths)].filter(([path]) => !inModules(path)));
}

function listBundledSources({ files, origins }: Bundle): Set<string> {
  return new Set(origins ? files.filter(isScript).flatMap(origins) : []);
}

function createFindings(): Findings {
  return {
    reasons: new Map(),
    gaps: [],
    borrowedPackages: [],
    neededFiles: [],
    misses: [],
    leftBehind: [],
    readsManifest: false,
    openTops: [],
    movedTops: [],
    hasPathFromTop: false,
    mayLoadGeneratedCode: false,
  };
}
