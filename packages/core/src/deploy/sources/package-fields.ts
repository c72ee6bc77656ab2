import picomatch from 'picomatch';
import { unlessEmpty } from '../../encoding/json.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Config } from '../../options/config.ts';
import type { Context } from '../../project/context.ts';
import { parseShell } from './start/parse-shell.ts';
import { CHECKOUT_COMMANDS } from './start/programs.ts';
import { unwrap } from './start/unwrap.ts';

export type ScriptOptions = Pick<Config, 'pickScripts' | 'omitScripts'>;

/** These fields are planned anew for the artifact. */
const PLANNED_FIELDS = new Set([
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
]);
/** These fields describe the repository, and would be wrong in an artifact. */
const REPOSITORY_FIELDS = new Set([
  'catalog',
  'catalogs',
  'workspaces',
  'devEngines',
  'installConfig',
  'publishConfig',
  'files',
]);
/** Every artifact gets these fields, from the project's manifest where that has them. */
const GENERATED_FIELDS = new Set(['name', 'version', 'private', 'engines']);
/** Node, a package manager or a host acts on these, so they hold only for the whole package. */
const ACTIVE_FIELDS = new Set([
  'type',
  'main',
  'exports',
  'imports',
  'module',
  'browser',
  'bin',
  'man',
  'directories',
  'scripts',
  'gypfile',
  'os',
  'cpu',
  'libc',
  'engineStrict',
  'flat',
  'acceptDependencies',
  'volta',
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
      message:
        `The artifact does not get the ${namesToWarnAbout.join(' and ')} script. Keep it with ` +
        '--pick-script (pickScripts), run it now with packagerOptions.scripts, or silence this ' +
        'with --omit-script (omitScripts).',
    });
  }
  const keptFields = Object.entries(otherFields).filter(
    ([field]) => !PLANNED_FIELDS.has(field) && !REPOSITORY_FIELDS.has(field),
  );
  return {
    // Where the package has no `main` or `type`, these keep the artifact from being given one.
    main: undefined,
    type: undefined,
    ...Object.fromEntries(keptFields),
    ...unlessEmpty('scripts', scripts),
  };
}

/**
 * Selects the fields that any artifact can keep with no effect on its install or on how its modules
 * resolve, such as `description`, `config` and the project's own keys.
 */
export function selectDescriptiveFields(manifest: Manifest): Manifest {
  const otherKinds = [PLANNED_FIELDS, REPOSITORY_FIELDS, GENERATED_FIELDS, ACTIVE_FIELDS];
  return Object.fromEntries(
    Object.entries(manifest).filter(([field]) => !otherKinds.some((kind) => kind.has(field))),
  );
}

/** Lists the fields and scripts of the project's manifest that an artifact with `kept` lacks. */
export function listDroppedFields(
  manifest: Manifest,
  kept: Manifest,
  isWholePackage: boolean,
): LeftBehind[] {
  const fields = Object.keys(manifest)
    .filter((field) => manifest[field] !== undefined && kept[field] === undefined)
    .filter((field) => !PLANNED_FIELDS.has(field) && !GENERATED_FIELDS.has(field))
    .filter((field) => field !== 'scripts');
  const scripts = Object.keys(manifest.scripts ?? {})
    .filter((script) => kept.scripts?.[script] === undefined)
    .map((script) => `scripts.${script}`);
  return [...fields, ...scripts].map((name) => ({
    kind: 'field',
    name,
    reason: explainDrop(name, isWholePackage),
  }));
}

function explainDrop(name: string, isWholePackage: boolean): string {
  if (REPOSITORY_FIELDS.has(name)) return 'it describes the repository';
  if (!isWholePackage) return 'only a whole package keeps it, unless `manifest` sets it';
  if (name === 'main') return 'it names no file';
  return RUN_BY_INSTALL.test(name.replace('scripts.', ''))
    ? 'an install would run it, and `pickScripts` does not keep it'
    : '`pickScripts` or `omitScripts` leaves it out';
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
    .filter(([name, line]) => INSTALL_SCRIPT.test(name) && !onlySetsUpCheckout(line))
    .map(([name]) => name);
  return {
    scripts: Object.fromEntries(candidates.filter(([name]) => isPicked(name))),
    // A user who picks the scripts has already decided about the install scripts.
    namesToWarnAbout: pickScripts ? [] : installScripts,
  };
}

function onlySetsUpCheckout(line: string): boolean {
  return parseShell(line).every(({ words }) => {
    const [program = '', subcommand] = unwrap(words).command;
    return CHECKOUT_COMMANDS.has(program) || CHECKOUT_COMMANDS.has(`${program} ${subcommand}`);
  });
}

/** A script's name is no path, so `bash` lets a `*` match slashes too. */
function createNameMatcher(globs: readonly string[]): (name: string) => boolean {
  return picomatch([...globs], { bash: true });
}
