import picomatch from 'picomatch';
import { unlessEmpty } from '../../encoding/json.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import type { Context } from '../../project/context.ts';

/** Fields that are planned anew for the artifact, or that speak of the repository. */
const NOT_KEPT = new Set(
  `dependencies optionalDependencies devDependencies peerDependencies peerDependenciesMeta
  dependenciesMeta bundleDependencies bundledDependencies overrides resolutions pnpm catalog catalogs
  patchedDependencies trustedDependencies allowScripts workspaces packageManager devEngines
  installConfig publishConfig files`.split(/\s+/),
);
/** These mostly call development tools, and would fail where the artifact is installed. */
const RUN_BY_INSTALL = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;

/** The fields of a package's manifest that still hold once it is packed whole. */
export function packageFields(
  { project: { manifest }, host }: Context,
  { pickScripts, omitScripts = [] }: Config,
): Manifest {
  const matcher = (globs: readonly string[]) => picomatch([...globs], { bash: true });
  const isPicked = pickScripts ? matcher(pickScripts) : (key: string) => !RUN_BY_INSTALL.test(key);
  const isOmitted = matcher(omitScripts);
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([key]) => !isOmitted(key));
  const skipped = scripts.map(([key]) => key).filter((key) => /^(?:pre|post)?install$/.test(key));
  if (!pickScripts && skipped.length > 0) {
    host.warn({
      code: 'SCRIPT_LEFT_OUT',
      message: `The artifact does not get the ${skipped.join(' and ')} script. Keep it with pickScripts, run it now with packagerOptions.scripts, or silence this with omitScripts.`,
    });
  }
  const { scripts: _all, ...fields } = manifest;
  return {
    main: undefined,
    type: undefined,
    ...Object.fromEntries(Object.entries(fields).filter(([key]) => !NOT_KEPT.has(key))),
    ...unlessEmpty('scripts', Object.fromEntries(scripts.filter(([key]) => isPicked(key)))),
  };
}
