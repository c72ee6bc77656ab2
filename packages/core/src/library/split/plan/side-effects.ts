import { posix } from 'node:path';
import { listIn, type Manifest } from '../../../npm/manifest.ts';
import { EMBEDDED, type Definition } from '../define/definition.ts';

/**
 * A package's `sideEffects`, made true of where its files now are. Bundlers drop the imports that it
 * does not cover. `embedded` has the manifests of the packages inside it, by name.
 */
export function planSideEffects(pkg: Definition, embedded: Map<string, Manifest>): unknown {
  const given = pkg.fields.sideEffects;
  if (given !== false && !Array.isArray(given)) return given;
  const builds = pkg.roots.filter(({ at }) => at === '').map(({ build }) => build);
  const own = listIn(given).flatMap((source) => {
    const glob = source.replace(/\.([cm]?)tsx?$/, '.$1js');
    // One with no slash matches in any folder.
    return builds.map((build) =>
      build && glob.includes('/') ? `./${posix.join(build, glob)}` : glob,
    );
  });
  const inner = [...embedded]
    .filter(([, { sideEffects }]) => sideEffects !== false)
    .map(([name]) => `./${EMBEDDED}/${name}/**`);
  return own.length + inner.length > 0 ? [...new Set([...own, ...inner])] : given;
}
