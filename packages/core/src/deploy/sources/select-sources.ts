import { listProject, convertManifestsToUtf8 } from '../../files/list-project.ts';
import type { Sources } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { declaredEdges } from '../../npm/graph.ts';
import type { Config } from '../../options/config.ts';
import { readOwnOutputs } from '../../output/ownership/own-outputs.ts';
import type { Context } from '../../project/context.ts';
import { soleArtifactName } from '../plan/select-artifacts.ts';
import { findEntries, type SourceEntry } from './find-entries.ts';
import { findPackageEntries, isCode } from './package-entries.ts';
import { selectPackageFields, type ScriptOptions } from './package-fields.ts';

/** The project's files that may ship, and the entries from which they are walked. */
export interface SelectedSources {
  sources: Sources;
  entries: SourceEntry[];
}

/** The files that tell a package manager about the repository. The artifact gets its own. */
const MANAGER_FILES = [
  /^(?:package-lock|npm-shrinkwrap)\.json$/,
  /^(?:yarn\.lock|\.pnp\.[\w.]+|\.yarn\/.*)$/,
  /^(?:pnpm-(?:lock|workspace)\.yaml|\.pnpmfile\.[cm]js)$/,
  /^(?:bun\.lockb?|bunfig\.toml)$/,
  /^\.turbo\/.*$/,
];

/** Selects for the `entry` option. Any file of the project may ship, if an entry reaches it. */
export function selectByEntries(context: Context, entry: Config['entry']): SelectedSources {
  const { dir, manifest } = context.project;
  const tree = readProjectFiles(context);
  // An absent `type` has to stay absent, because newer Nodes then tell ES modules by their syntax.
  const fields = { type: manifest.type, exports: manifest.exports, imports: manifest.imports };
  return { sources: { tree, fields, declared: [] }, entries: findEntries(dir, tree, entry) };
}

/** Selects the whole package: the files that it would publish, and all of its dependencies. */
export async function selectWholePackage(
  context: Context,
  scriptOptions: ScriptOptions,
): Promise<SelectedSources> {
  const { root, dir, manifest } = context.project;
  const projectFiles = readProjectFiles(context);
  const entryFiles = findPackageEntries(dir, manifest, projectFiles);
  const { selectFiles } = await import('../../files/select-files.ts');
  const packedPaths = new Set(await selectFiles(root, dir, manifest, entryFiles));
  const entry = { name: soleArtifactName(context.project), roots: entryFiles.filter(isCode) };

  const tree = new Map(
    [...projectFiles].filter(([path]) => packedPaths.has(path) && !isManagerFile(path)),
  );
  const fields = selectPackageFields(context, scriptOptions);
  const declared = declaredEdges(manifest)
    .filter(({ kind }) => kind !== 'optional-peer')
    .map(({ name }) => name);
  return { sources: { tree, fields, declared }, entries: [entry] };
}

function readProjectFiles(context: Context): FileTree {
  return convertManifestsToUtf8(listProject(context.project.dir, readOwnOutputs(context)));
}

function isManagerFile(path: string): boolean {
  return MANAGER_FILES.some((expression) => expression.test(path));
}
