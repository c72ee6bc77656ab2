import { resolve } from 'node:path';
import { withScratch } from '../cache/scratch.ts';
import { checkLoads } from '../deploy/verify/check-loads.ts';
import { checkUnzippedSize } from '../deploy/verify/checks/lambda-size.ts';
import { loadEntries } from '../deploy/verify/checks/load.ts';
import { findNativeCodeFaults } from '../deploy/verify/checks/native-code.ts';
import { findVersionFaults } from '../deploy/verify/checks/versions.ts';
import { listLimitingFlags, planLaunches } from '../deploy/verify/node/launches.ts';
import { visibleLayerFiles } from '../deploy/verify/verify.ts';
import { PackageSplitterError, shortList, type Warning } from '../errors/errors.ts';
import { manifestAt, listPackagesInTree } from '../files/packages-in-tree.ts';
import { findStoredSecretWarnings } from '../files/stored-secrets.ts';
import { readArtifact } from '../formats/read-artifact.ts';
import type { BundleEntry } from '../model/bundle.ts';
import { LAYER_ROOT, type FileTree } from '../model/file-tree.ts';
import type { Manifest } from '../npm/manifest.ts';
import { findCollisionWarnings } from '../model/name-collisions.ts';
import type { Options } from '../options/options.ts';
import { resolveSettings, type Settings } from '../options/settings.ts';
import type { Scratch } from '../project/context.ts';
import { targetPlatformOf } from '../project/this-platform.ts';
import { findBrokenLoads, findStartingFiles } from '../trace/broken-loads.ts';
import { openScanner } from '../trace/scan/scanner.ts';
import { runStored, type StoredArtifact } from './run-stored.ts';
import type { CallOptions } from './with-project.ts';

export interface VerifyOptions {
  target?: Options['target'];
  /** The version of the Node that will run it. */
  node?: string | undefined;
  /** The files that the artifact starts from, as paths or globs in it. */
  entry?: string[] | undefined;
  /** Names or globs of the packages that the runtime provides. */
  provided?: string[] | undefined;
  /** The path of the artifact's Lambda layer. */
  layer?: string | undefined;
  /** Also loads each entry, in a process of its own. */
  load?: boolean | undefined;
  /** Commands to run in a copy of the artifact. */
  run?: string[] | undefined;
  /** How long each command may take, in milliseconds. */
  runTimeout?: number | undefined;
  onLog?: CallOptions['onLog'];
}

export interface VerifyResult {
  version: 1;
  files: number;
  packages: number;
  entries: string[];
  warnings: Warning[];
}

/** Checks an artifact that any tool has written, knowing nothing of how it was planned. */
export async function verifyStored(
  artifactPath: string,
  options: VerifyOptions,
): Promise<VerifyResult> {
  const path = resolve(artifactPath);
  const settings = resolveSettings({
    target: options.target,
    node: { version: options.node },
    includeModules: { forceExclude: options.provided },
    verify: { run: options.run, timeout: options.runTimeout },
  });
  const artifact = await readIntactArtifact(path);
  const layer: FileTree = options.layer ? await readLayer(resolve(options.layer)) : new Map();
  const visibleFiles = new Map([...visibleLayerFiles(layer, artifact), ...artifact]);
  const packages = listPackagesInTree(visibleFiles);
  const entries = findStartingFiles(artifact, options.entry, path);
  const stored = { path, files: artifact, layer, tree: visibleFiles, entries };

  const loadWarnings = await withScratch((scratch) =>
    checkStored(
      { ...stored, packages },
      { ...settings, verify: options.load ? 'load' : true },
      scratch,
    ),
  );
  const runWarnings = await runStored(stored, settings, options.onLog);
  const warnings = [
    ...loadWarnings,
    ...runWarnings,
    ...findCollisionWarnings(artifact.keys(), targetPlatformOf(settings).os),
    ...(await findStoredSecretWarnings(artifact, layer)),
  ];
  return { version: 1, files: artifact.size, packages: packages.size, entries, warnings };
}

/** Throws for what would surely fail, and gives warnings for what may. */
async function checkStored(
  {
    path,
    files,
    layer,
    tree,
    entries,
    packages,
  }: StoredArtifact & { packages: Map<string, Manifest> },
  settings: Settings,
  scratch: Scratch,
): Promise<Warning[]> {
  const scanner = openScanner({ scratch, cacheDir: undefined, project: { dir: path } });
  const launches = planLaunches(settings, entries.map(toEntry));
  const brokenLoads = await findBrokenLoads(tree, entries, settings, scanner);
  const faults = [
    ...brokenLoads.sure,
    ...findVersionFaults(tree, packages, manifestAt(files, '.') ?? {}),
    ...findNativeCodeFaults(tree, packages, targetPlatformOf(settings)),
  ];
  const hint =
    packages.size === 0
      ? 'It has no node_modules. If they are installed later, verify it then.'
      : 'Make it again. Name what the runtime supplies with --provided, and its machine with ' +
        '--target.';
  failOnFaults(path, faults, hint);
  const loaded = { name: 'It', errorFile: path, tree, launches, mayBeBundled: true };
  const warnings = await checkLoads(loaded, settings, scanner);
  if (settings.lambda) checkUnzippedSize(path, 'It', layer ? [files, layer] : [files]);
  if (settings.verify === 'load')
    await loadEntries(scratch, path, entries, { files, layer }, listLimitingFlags(launches));
  return [...toDoubtfulLoadWarnings(brokenLoads.possible), ...warnings];
}

function toEntry(file: string): BundleEntry {
  return { name: file, file, files: [file], roots: [file], externals: [] };
}

/** Reads an artifact, and fails if one of its files or links leads out of it. */
async function readIntactArtifact(path: string): Promise<FileTree> {
  const { tree, faults } = await readArtifact(path);
  failOnFaults(path, faults, 'Make it again, with every file and link inside it.');
  return tree;
}

/** Reads a layer's files, with the paths that they would have inside a function. */
async function readLayer(path: string): Promise<FileTree> {
  const layer: FileTree = new Map();
  for (const [name, file] of await readIntactArtifact(path)) {
    if (name.startsWith(LAYER_ROOT)) layer.set(name.slice(LAYER_ROOT.length), file);
  }
  return layer;
}

function toDoubtfulLoadWarnings(loads: string[]): Warning[] {
  if (loads.length === 0) return [];
  const message = `On some paths, these fail:\n  ${shortList(loads, '\n  ')}`;
  return [{ code: 'TRACE_MISSING', message }];
}

function failOnFaults(file: string, faults: string[], hint: string): void {
  if (faults.length === 0) return;
  const problem = `The artifact would not run as it should:\n  ${shortList(faults, '\n  ')}`;
  throw new PackageSplitterError('VERIFY_FAILED', problem, { file, hint });
}
