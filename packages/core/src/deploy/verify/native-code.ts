import { groupBy } from '../../control/memoize.ts';
import { binaryPlatform } from '../../files/binary-header.ts';
import { modeOf } from '../../files/file-content.ts';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { hasInstallScript, type Manifest } from '../../npm/manifest.ts';
import { describePlatform, platformInName, runsOn, type Platform } from '../../npm/platform.ts';

const LIBRARY = /\.(?:so(?:\.[\d.]+)?|dylib|dll|exe)$/;
const COMPILED_HERE = /\/build\/(?:Release|Debug)\/[^/]+\.node$/;

/** The native binaries that the target cannot load, and that their package has no alternative to. */
export function nativeFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  target: Platform,
): string[] {
  // Other programs matter only where an install script or the package's `os` chose them.
  const choosing = [...packages].flatMap(([dir, manifest]) =>
    hasInstallScript(manifest) || manifest.os ? `${dir}/` : [],
  );
  const binaries = [];
  for (const [path, file] of tree) {
    if ('link' in file) continue;
    const addon = path.endsWith('.node');
    if (
      !addon &&
      !(
        choosing.some((dir) => path.startsWith(dir)) &&
        (LIBRARY.test(path) || modeOf(file) === 0o755)
      )
    )
      continue;
    const platform = binaryPlatform(file);
    if (platform) binaries.push({ path, addon, platform, fits: runsOn(platform, target) });
  }
  return [...groupBy(binaries, ({ path }) => packageOfPath(path))].flatMap(([dir, all]) => {
    const addons = all.filter(({ addon }) => addon);
    const own = addons.length > 0 ? addons : all;
    // Loaders try what was compiled at install time before any prebuilt binary.
    const wrong = own.some(({ fits }) => fits)
      ? own.filter(({ path, fits }) => !fits && COMPILED_HERE.test(path))
      : own;
    // A package that merely carries a helper for another system keeps it under that system's name.
    const isHelper = ({ path, addon }: (typeof wrong)[number]): boolean => {
      const named =
        platformInName(path.slice(dir.length).replace(/[._]/g, '-'))?.os ??
        (path.endsWith('.exe') ? ['win32'] : undefined);
      return (
        named !== undefined &&
        !named.includes(target.os) &&
        (!addon || !choosing.includes(`${dir}/`))
      );
    };
    return wrong
      .filter((one) => !isHelper(one))
      .slice(0, 1)
      .map(({ path, platform: { os, cpu, libc } }) => {
        const made = [os[0]?.startsWith('!') ? 'linux' : os[0], cpu.join('+'), ...libc].join('-');
        return `${path} is compiled for ${made}, not for ${describePlatform(target)}`;
      });
  });
}
