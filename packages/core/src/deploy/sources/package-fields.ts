import picomatch from 'picomatch';
import { unlessEmpty } from '../../encoding/json.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import type { Context } from '../../project/context.ts';

export type ScriptOptions = Pick<Config, 'pickScripts' | 'omitScripts'>;

const DROPPED_FIELDS = new Set([
  // These are planned anew for the artifact.
  'dependencies',
  'optionalDependencies',
  'devDependencies',
  'peerDependencies',
  'peerDependenciesMeta',
  'dependenciesMeta',
  'bundleDependencies',
  'bundledDependencies',
  'overrides',
  'resolutions',
  'pnpm',
  'patchedDependencies',
  'trustedDependencies',
  'allowScripts',
  'packageManager',
  // These describe the repository.
  'catalog',
  'catalogs',
  'workspaces',
  'devEngines',
  'installConfig',
  'publishConfig',
  'files',
]);
/** An install runs these scripts. They mostly call development tools, which the artifact lacks. */
const RUN_BY_INSTALL = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;
/** Of those, these may do work that the app needs, so leaving one out gets a warning. */
const INSTALL_SCRIPT = /^(?:pre|post)?install$/;

/** Selects the fields of a package's manifest that still hold once it is packed whole. */
export function selectPackageFields(
  { project: { manifest }, host }: Context,
  scriptOptions: ScriptOptions,
): Manifest {
  const { scripts: allScripts, ...otherFields } = manifest;
  const { scripts, namesToWarnAbout } = selectScripts(allScripts, scriptOptions);
  if (namesToWarnAbout.length > 0) {
    host.warn({
      code: 'SCRIPT_LEFT_OUT',
      message: `The artifact does not get the ${namesToWarnAbout.join(' and ')} script. Keep it with pickScripts, run it now with packagerOptions.scripts, or silence this with omitScripts.`,
    });
  }
  const keptFields = Object.entries(otherFields).filter(([field]) => !DROPPED_FIELDS.has(field));
  return {
    // Where the package has no `main` or `type`, these keep the artifact from being given one.
    main: undefined,
    type: undefined,
    ...Object.fromEntries(keptFields),
    ...unlessEmpty('scripts', scripts),
  };
}

function selectScripts(
  allScripts: Manifest['scripts'],
  { pickScripts, omitScripts = [] }: ScriptOptions,
): { scripts: Record<string, string>; namesToWarnAbout: string[] } {
  const isPicked = pickScripts
    ? createNameMatcher(pickScripts)
    : (name: string) => !RUN_BY_INSTALL.test(name);
  const isOmitted = createNameMatcher(omitScripts);
  const candidates = Object.entries(allScripts ?? {}).filter(([name]) => !isOmitted(name));
  const installScripts = candidates
    .map(([name]) => name)
    .filter((name) => INSTALL_SCRIPT.test(name));
  return {
    scripts: Object.fromEntries(candidates.filter(([name]) => isPicked(name))),
    // A user who picks the scripts has already decided about the install scripts.
    namesToWarnAbout: pickScripts ? [] : installScripts,
  };
}

/** A script's name is no path, so `bash` lets a `*` match slashes too. */
function createNameMatcher(globs: readonly string[]): (name: string) => boolean {
  return picomatch([...globs], { bash: true });
}
