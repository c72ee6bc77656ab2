import { groupBy } from '../../../control/memoize.ts';
import { readBinaryPlatform } from '../../../files/binary-header.ts';
import { modeOf, type RegularFile } from '../../../files/file-content.ts';
import { packageOfPath } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { hasInstallScript, type Manifest } from '../../../npm/manifest.ts';
import {
  describePlatform,
  platformInName,
  runsOn,
  type Platform,
  type PlatformLimits,
} from '../../../npm/platform.ts';

interface Binary {
  path: string;
  /** The file is a `.node` addon, rather than a program or a shared library. */
  isAddon: boolean;
  /** The platforms that the file's header says it runs on. */
  platform: PlatformLimits;
}

const LIBRARY_OR_EXE = /\.(?:so(?:\.[\d.]+)?|dylib|dll|exe)$/;
const LIBC_IN_NAME = /-?(?:musl|gnu|glibc)(?=[^/]*$)/;
/** Where node-gyp puts the addon that it compiles during an install. */
export const COMPILED_AT_INSTALL = /\/build\/(?:Release|Debug)\/[^/]+\.node$/;

/**
 * Checks that no package depends on a binary that the target cannot load. A package may carry
 * binaries for other platforms beside the target's. Each package gets one fault at most.
 */
export function findNativeCodeFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  target: Platform,
): string[] {
  // In these packages, an install script or the `os` field has chosen binaries for one platform.
  const platformSpecificDirs = [...packages]
    .filter(([, manifest]) => hasInstallScript(manifest) || manifest.os)
    .map(([dir]) => `${dir}/`);
  const binaries = readBinaries(tree, platformSpecificDirs);

  const faults: string[] = [];
  const binariesByDir = groupBy(binaries, ({ path }) => packageOfPath(path));
  for (const [dir, packageBinaries] of binariesByDir) {
    if (hasFittingTwin(dir, binariesByDir, target)) continue;
    const isPlatformSpecific = platformSpecificDirs.includes(`${dir}/`);
    const faultyBinary = findUnloadable(packageBinaries, target).find((binary) => {
      const wasChosenForTarget = binary.isAddon && isPlatformSpecific;
      // A package that merely carries a helper for another system names the file for that system.
      return wasChosenForTarget || !isNamedForOtherSystem(binary.path.slice(dir.length), target);
    });
    if (faultyBinary) faults.push(describeFault(faultyBinary, target));
  }
  return faults;
}

/**
 * Where the packages for glibc and for musl have no `libc` field, both are installed, and their
 * owner chooses between them when it runs.
 */
function hasFittingTwin(
  dir: string,
  binariesByDir: Map<string, Binary[]>,
  target: Platform,
): boolean {
  const commonName = dir.replace(LIBC_IN_NAME, '');
  return [...binariesByDir].some(
    ([otherDir, binaries]) =>
      otherDir !== dir &&
      otherDir.replace(LIBC_IN_NAME, '') === commonName &&
      findUnloadable(binaries, target).length === 0,
  );
}

/** Reads the header of every addon, and of the programs and libraries in the given folders. */
function readBinaries(tree: FileTree, platformSpecificDirs: string[]): Binary[] {
  const binaries: Binary[] = [];
  for (const [path, file] of tree) {
    if ('link' in file) continue;
    const isAddon = path.endsWith('.node');
    if (!isAddon && !isProgramOrLibraryIn(platformSpecificDirs, path, file)) continue;
    const platform = readBinaryPlatform(file);
    if (platform) binaries.push({ path, isAddon, platform });
  }
  return binaries;
}

function isProgramOrLibraryIn(dirs: string[], path: string, file: RegularFile): boolean {
  if (!dirs.some((dir) => path.startsWith(dir))) return false;
  return LIBRARY_OR_EXE.test(path) || modeOf(file) === 0o755;
}

/** The binaries of one package that it would try to use on the target, and that would fail. */
function findUnloadable(packageBinaries: Binary[], target: Platform): Binary[] {
  const addons = packageBinaries.filter(({ isAddon }) => isAddon);
  const candidates = addons.length > 0 ? addons : packageBinaries;
  const foreignBinaries = candidates.filter(({ platform }) => !runsOn(platform, target));
  if (foreignBinaries.length === candidates.length) return foreignBinaries;
  // One binary fits, but loaders try what was compiled at install time before any prebuilt one.
  return foreignBinaries.filter(({ path }) => COMPILED_AT_INSTALL.test(path));
}

function isNamedForOtherSystem(pathInPackage: string, target: Platform): boolean {
  const systems = platformInName(pathInPackage.replace(/[._]/g, '-'))?.os;
  if (systems) return !systems.includes(target.os);
  return pathInPackage.endsWith('.exe') && target.os !== 'win32';
}

function describeFault({ path, platform: { os, cpu, libc } }: Binary, target: Platform): string {
  // An ELF header only rules systems out, as in `!darwin`. Such a file is nearly always for Linux.
  const system = os[0]?.startsWith('!') ? 'linux' : os[0];
  const compiledFor = [system, cpu.join('+'), ...libc].join('-');
  return `${path} is compiled for ${compiledFor}, not for ${describePlatform(target)}`;
}
