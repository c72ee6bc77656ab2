import { posix } from 'node:path';
import { listIn, type Manifest } from '../../../npm/manifest.ts';
import type { Definition } from '../define/definition.ts';
import { EMBEDDED_FOLDER, holdsOwnFiles } from '../define/roots.ts';

/**
 * Adapts a package's `sideEffects` to the new places of its files, because bundlers drop the
 * imports that the field does not cover. `embeddedManifests` are keyed by package name.
 */
export function planSideEffects(
  pkg: Pick<Definition, 'fields' | 'roots'>,
  embeddedManifests: Map<string, Manifest>,
): unknown {
  const { sideEffects } = pkg.fields;
  const coversEveryFile = sideEffects !== false && !Array.isArray(sideEffects);
  if (coversEveryFile) return sideEffects;

  const buildFolders = pkg.roots.filter(holdsOwnFiles).map(({ buildFolder }) => buildFolder);
  const ownGlobs = listIn(sideEffects).flatMap((sourceGlob) =>
    buildFolders.map((buildFolder) => globInBuild(sourceGlob, buildFolder)),
  );
  const embeddedGlobs = [...embeddedManifests]
    .filter(([, manifest]) => manifest.sideEffects !== false)
    .map(([name]) => `./${EMBEDDED_FOLDER}/${name}/**`);
  const globs = [...new Set([...ownGlobs, ...embeddedGlobs])];
  return globs.length > 0 ? globs : sideEffects;
}

/** Turns `./setup.ts` into `./esm/setup.js`. A glob without a slash matches in any folder. */
function globInBuild(sourceGlob: string, buildFolder: string): string {
  const glob = sourceGlob.replace(/\.([cm]?)tsx?$/, '.$1js');
  return buildFolder !== '' && glob.includes('/') ? `./${posix.join(buildFolder, glob)}` : glob;
}
