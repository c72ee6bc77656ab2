import { posix } from 'node:path';
import { hexDigest } from '../../encoding/digest.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { recordIn } from '../../npm/manifest.ts';
import { createShippedTest } from '../graph-lookups.ts';
import type { InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { shipPatch } from '../patch-files.ts';
import { lockedPatchesOf, type LockedPatch, type PnpmDocument } from './document.ts';
import { patchHashOf } from './keys.ts';
import { projectSettingsOf } from './project-settings.ts';
import type { PnpmReader } from './read.ts';

export interface ShippedPatch extends LockedPatch {
  /** The patch's path in the artifact. */
  path: string;
}

const BASE32_DIGITS = 'abcdefghijklmnopqrstuvwxyz234567';

/** The path of a locked patch in the project. Throws unless the file still has the locked hash. */
export function findPatchPath(
  { document, repository, source }: PnpmReader,
  { selector, hash, lockedPath }: LockedPatch,
): string {
  const configuredPaths = recordIn(projectSettingsOf(repository).get('patchedDependencies'));
  // A hook, such as that of a config dependency, can add a patch to the settings.
  const hookedPath = document.fields.pnpmfileChecksum === undefined ? undefined : lockedPath;
  const configuredPath = configuredPaths[selector] ?? hookedPath;
  if (typeof configuredPath === 'string') {
    const path = posix.normalize(configuredPath);
    if (hashesOf(repository.text(path)).includes(hash)) return path;
  }
  throw new PackageSplitterError(
    'LOCKFILE_OUT_OF_DATE',
    `The patch for ${selector} has changed or gone since it was locked.`,
    { file: source.file, hint: 'Run `pnpm install`, and commit the lockfile.' },
  );
}

/** Adds the patches of the graph's packages to `files`, and lists them in the lockfile's order. */
export function shipPatches(
  graph: PrunedGraph,
  document: PnpmDocument,
  repository: Repository,
  files: InstallFiles['files'],
): ShippedPatch[] {
  const patchedPackages = [...graph.packages.values()].filter(({ patches }) => patches);
  if (patchedPackages.length === 0) return [];
  const isShipped = createShippedTest(graph);
  const shippedPatches: ShippedPatch[] = [];
  for (const patch of lockedPatchesOf(document)) {
    const pkg = patchedPackages.find(({ source }) => patchHashOf(source) === patch.hash);
    const sourcePath = pkg?.patches?.[0];
    if (sourcePath === undefined || !isShipped(patch.selector)) continue;
    shippedPatches.push({ ...patch, path: shipPatch(files, repository, sourcePath) });
  }
  return shippedPatches;
}

/** pnpm 10 and later lock a patch's SHA-256 in hex. Earlier versions lock its MD5 in base32. */
function hashesOf(patchText: string): string[] {
  const text = patchText.replaceAll('\r\n', '\n');
  return [hexDigest('sha256', text), md5InBase32(text)];
}

function md5InBase32(text: string): string {
  const md5 = BigInt(`0x${hexDigest('md5', text)}`);
  // Each digit stands for five bits, so the 128 bits are padded to 130.
  const bits = md5.toString(2).padStart(128, '0').padEnd(130, '0');
  return bits.replace(/.{5}/g, (group) => BASE32_DIGITS.charAt(Number.parseInt(group, 2)));
}
