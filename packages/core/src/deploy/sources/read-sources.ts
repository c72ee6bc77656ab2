import picomatch from 'picomatch';
import { memoize } from '../../control/memoize.ts';
import { readIncluded } from '../../files/included-files.ts';
import { listProject, withReadableManifests } from '../../files/list-project.ts';
import type { Bundle, BundleEntry } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { declaredEdges } from '../../npm/graph.ts';
import type { Config } from '../../options/config.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import type { Settings } from '../../options/settings.ts';
import { readOwnOutputs } from '../../output/ownership/own-outputs.ts';
import type { Context } from '../../project/context.ts';
import { withNamedPackages } from '../../trace/named-packages.ts';
import { isScript } from '../../trace/runtime-files.ts';
import type { Scanner } from '../../trace/scan/scanner.ts';
import { selectArtifacts, soleArtifactName } from '../plan/select-artifacts.ts';
import { findEntries } from './find-entries.ts';
import { isCode, packageEntries } from './package-entries.ts';
import { packageFields } from './package-fields.ts';
import { walkEntry } from './walk-entry.ts';

export type SourceOptions = Pick<Config, 'entry' | 'pickScripts' | 'omitScripts'>;

/** Files that tell a package manager about the repository. The artifact gets its own. */
const MANAGER_FILES =
  /^(?:package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|bun\.lockb?|bunfig\.toml|pnpm-(?:lock|workspace)\.yaml|\.pnpmfile\.[cm]js|\.pnp\.[\w.]+|\.yarn\/.*|\.turbo\/.*)$/;

/** Describes a project's own files as a bundler would its output. */
export async function readSources(
  context: Context,
  selection: SourceOptions,
  scanner: Scanner,
): Promise<Bundle> {
  const { project, settings } = context;
  const { manifest, dir } = project;
  const whole = selection.entry === undefined;
  if (!whole && (selection.pickScripts ?? selection.omitScripts))
    throw invalidOptions(['pickScripts and omitScripts are for a whole package, not for `entry`.']);
  const { tree, starts, fields, declared } = whole
    ? await selectPackage(context, selection)
    : selectEntries(context, selection);
  const type = manifest.type === 'module' ? 'module' : 'commonjs';
  const bare = starts.map(([name]) => ({ name, file: undefined, files: [], externals: [] }));
  const outline: Bundle = { dir, type, entries: bare, files: [] };

  const visible = memoize(
    (own: Settings): FileTree =>
      new Map([...tree, ...readIncluded({ ...context, settings: own }, [])]),
  );
  const entries: BundleEntry[] = [];
  const selected = selectArtifacts(project, outline, settings);
  for (const [name, roots] of starts) {
    const users = selected.filter((one) => one.bundle.entries.some((it) => it.name === name));
    if (users.length === 0) entries.push(...bare.filter((one) => one.name === name));
    for (const own of new Set(users.map((one) => one.settings))) {
      const isTraced = picomatch([...(own.trace.include ?? [])], { dot: true });
      const traced = [...tree.keys()].filter((path) => isTraced(path) && isScript(path));
      const walk = { name, roots: [...roots, ...traced], tree: visible(own), whole };
      const entry = await walkEntry({ ...context, settings: own }, walk, scanner);
      // A whole package's files belong to every artifact. Loading a program would run it.
      entries.push(
        whole ? { ...entry, files: [], file: manifest.bin ? undefined : roots[0] } : entry,
      );
    }
  }
  const reached = new Set(['package.json', ...entries.flatMap((entry) => entry.files)]);
  const files = [...tree.keys()].filter((path) => whole || reached.has(path));
  const bundle: Bundle = { dir, type, entries, files, sources: { tree, fields, declared } };
  return whole ? bundle : withNamedPackages(context, bundle, selected, scanner);
}

function selectEntries(context: Context, { entry }: SourceOptions) {
  const { dir, manifest } = context.project;
  const tree = withReadableManifests(listProject(context.project.dir, readOwnOutputs(context)));
  // With no `type`, newer Nodes tell ES modules by their syntax.
  const fields = { type: manifest.type, exports: manifest.exports, imports: manifest.imports };
  return { tree, starts: findEntries(dir, tree, entry), fields, declared: [] };
}

async function selectPackage(context: Context, selection: SourceOptions) {
  const { project } = context;
  const { root, dir, manifest } = project;
  const all = withReadableManifests(listProject(context.project.dir, readOwnOutputs(context)));
  const roots = packageEntries(dir, manifest, all);
  const { selectFiles } = await import('../../files/select-files.ts');
  const packed = new Set(await selectFiles(root, dir, manifest, roots));
  const start: [string, string[]] = [soleArtifactName(project), roots.filter(isCode)];
  return {
    tree: new Map([...all].filter(([path]) => packed.has(path) && !MANAGER_FILES.test(path))),
    starts: [start],
    fields: packageFields(context, selection),
    declared: declaredEdges(manifest)
      .filter(({ kind }) => kind !== 'optional-peer')
      .map(({ name }) => name),
  };
}
