import { resolve } from 'node:path';
import { withScratch } from '../cache/scratch.ts';
import { checkUnzippedSize } from '../deploy/verify/lambda.ts';
import { loadEntries } from '../deploy/verify/load.ts';
import { nativeFaults } from '../deploy/verify/native-code.ts';
import { usedPart } from '../deploy/verify/verify.ts';
import { versionFaults } from '../deploy/verify/versions.ts';
import { PackageSplitterError, shortList, type Warning } from '../errors/errors.ts';
import { manifestAt, packagesInTree } from '../files/packages-in-tree.ts';
import { readArtifact } from '../formats/read-archive.ts';
import { inModules, isSecretFile, type FileTree } from '../model/file-tree.ts';
import type { Options } from '../options/options.ts';
import { resolveSettings } from '../options/settings.ts';
import { targetPlatform } from '../project/this-platform.ts';
import { findBrokenLoads, startingFiles } from '../trace/broken-loads.ts';
import { openScanner } from '../trace/scan/scanner.ts';

export interface VerifyOptions {
  target?: Options['target'];
  /** Files or globs in the artifact. */
  entry?: string[] | undefined;
  /** Names or globs of the packages that the runtime provides. */
  provided?: string[] | undefined;
  /** The path of its Lambda layer. */
  layer?: string | undefined;
  load?: boolean | undefined;
}

export interface Verdict {
  version: 1;
  files: number;
  packages: number;
  entries: string[];
  warnings: Warning[];
}

/** Checks an artifact that any tool has written, knowing nothing of its project. */
export async function verifyStored(given: string, options: VerifyOptions): Promise<Verdict> {
  const path = resolve(given);
  const settings = resolveSettings({
    target: options.target,
    includeModules: { forceExclude: options.provided },
  });
  const own = await readSound(path);
  const layer: FileTree = new Map();
  for (const [name, file] of options.layer ? await readSound(resolve(options.layer)) : [])
    if (name.startsWith('nodejs/')) layer.set(name.slice('nodejs/'.length), file);
  const tree = new Map([...usedPart(layer, own), ...own]);
  const packages = packagesInTree(tree);
  const entries = startingFiles(own, options.entry, path);
  const warnings: Warning[] = [];

  await withScratch(async (scratch) => {
    const scanner = openScanner({ scratch, cacheDir: undefined, project: { dir: path } });
    const broken = await findBrokenLoads(tree, entries, settings, scanner);
    const faults = [
      ...broken.sure,
      ...versionFaults(tree, packages, manifestAt(own, '.') ?? {}),
      ...nativeFaults(tree, packages, targetPlatform(settings)),
    ];
    if (broken.possible.length > 0) {
      const list = shortList(broken.possible, '\n  ');
      warnings.push({ code: 'TRACE_MISSING', message: `On some paths, these fail:\n  ${list}` });
    }
    refuse(
      path,
      faults,
      packages.size === 0
        ? 'It has no node_modules. If they are installed later, verify it then.'
        : 'Make it again. Name what the runtime supplies with --provided, and its machine with --target.',
    );
    if (settings.lambda) checkUnzippedSize(path, 'It', options.layer ? [own, layer] : [own]);
    if (options.load) await loadEntries(scratch, path, entries, own, layer);
  });
  const secrets = [...own.keys()].filter((name) => !inModules(name) && isSecretFile(name));
  if (secrets.length > 0)
    warnings.push({
      code: 'SECRET_SHIPPED',
      message: `It holds ${shortList(secrets)}, which may have credentials.`,
    });
  return { version: 1, files: own.size, packages: packages.size, entries, warnings };
}

async function readSound(path: string): Promise<FileTree> {
  const { tree, faults } = await readArtifact(path);
  refuse(path, faults, 'Make it again, with every file and link inside it.');
  return tree;
}

function refuse(file: string, faults: string[], hint: string): void {
  if (faults.length === 0) return;
  const problem = `The artifact would not run as it should:\n  ${shortList(faults, '\n  ')}`;
  throw new PackageSplitterError('VERIFY_FAILED', problem, { file, hint });
}
