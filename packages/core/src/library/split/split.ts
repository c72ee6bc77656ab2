import { lazy } from '../../control/memoize.ts';
import { formatJson } from '../../encoding/json.ts';
import { dropExcluded } from '../../files/included-files.ts';
import { manifestAt } from '../../files/packages-in-tree.ts';
import { findSecretFileWarnings } from '../../files/secrets.ts';
import type { Bundle } from '../../model/bundle.ts';
import { addFiles, checkTree, type FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { Context } from '../../project/context.ts';
import { assignFiles } from './assign/assign-files.ts';
import type { Assignment } from './assign/assignment.ts';
import { createLinker, type Linker } from './assign/links.ts';
import { openCodebase, type Codebase } from './codebase/codebase.ts';
import { definePackages } from './define/packages.ts';
import { logLeftBehind } from './left-behind.ts';
import type { Library } from './library.ts';
import { planDependencies } from './plan/dependencies.ts';
import {
  createLayoutPlanner,
  sourceFoldersOf,
  type Layout,
  type LayoutPlanner,
} from './plan/layout.ts';
import { planLibrary } from './plan/plan-library.ts';
import { planSiblings } from './plan/siblings.ts';
import { addDataFiles, addExtraFiles } from './render/copied-files.ts';
import {
  createExtraFilesReader,
  withOwnInclude,
  type ExtraFilesReader,
} from './render/extra-files.ts';
import { createOriginReader, type OriginReader } from './render/origins.ts';
import { renderFiles, type Renderer } from './render/render-files.ts';
import { createSourceMapRenderer } from './render/rewrite-source-map.ts';
import { createSourceMapReader } from './render/source-map.ts';
import { checkLibrary } from './verify/check-library.ts';
import { findDuplicateModules } from './verify/duplicates.ts';
import { findLostInstallScript } from './verify/install-scripts.ts';

export interface SplitPackage extends Library {
  plan: Plan;
}

/** What the packages of one split share. Both maps are keyed by the names in the definitions. */
interface SplitState extends Renderer {
  planLayout: LayoutPlanner;
  readExtraFiles: ExtraFilesReader;
  originsOf: OriginReader;
  publishedNames: Map<string, string>;
  finishedPackages: Map<string, SplitPackage>;
}

/**
 * Splits a built codebase in memory, and returns the packages in dependency order. Each step has a
 * folder here: `define` the packages, `assign` the files to them, and then `plan`, `render` and
 * `verify` each package.
 */
export async function splitCodebase(context: Context, bundles: Bundle[]): Promise<SplitPackage[]> {
  const codebase = openCodebase(context, bundles);
  const bundleDirs = bundles.map(({ dir }) => dir);
  const definitions = definePackages(codebase, bundleDirs);
  const linker = createLinker(codebase, definitions);
  const assignments = assignFiles(codebase, definitions, linker);

  // Packages are made in turn, because each needs the final names and versions of its siblings.
  const state = createSplitState(codebase, linker);
  for (const assignment of assignments)
    state.finishedPackages.set(assignment.pkg.name, await buildPackage(state, assignment));

  const { publishedNames, originsOf } = state;
  if (new Set(publishedNames.values()).size < publishedNames.size)
    throw invalidOptionsError(['`manifest` gives several packages one name.']);
  for (const warning of findDuplicateModules(codebase, assignments, originsOf))
    context.host.warn(warning);
  const packages = [...state.finishedPackages.values()];
  logLeftBehind(codebase, assignments, packages);
  return packages;
}

function createSplitState(codebase: Codebase, { embeddedNames }: Linker): SplitState {
  const sourceMapOf = createSourceMapReader(codebase);
  return {
    codebase,
    sourceMapOf,
    renderSourceMap: createSourceMapRenderer(codebase.context.project),
    planLayout: createLayoutPlanner(codebase, embeddedNames),
    readExtraFiles: createExtraFilesReader(codebase),
    originsOf: createOriginReader(codebase, sourceMapOf),
    publishedNames: new Map(),
    finishedPackages: new Map(),
  };
}

async function buildPackage(state: SplitState, assignment: Assignment): Promise<SplitPackage> {
  const { codebase } = state;
  const { context } = codebase;
  const layout = state.planLayout(assignment);
  const siblings = planSiblings(codebase, assignment, state.finishedPackages);
  const dependencies = [...planDependencies(codebase, assignment), ...siblings];
  const plan = await planLibrary(context, layout, dependencies);
  state.publishedNames.set(layout.pkg.name, plan.name);

  const files = renderFiles(state, layout);
  const extraFiles = state.readExtraFiles(layout.pkg);
  addExtraFiles(files, codebase, layout, extraFiles);
  addDataFiles(files, codebase, layout);
  dropExcluded(files, context.settings.exclude);
  const manifest = await runFilesHook(context, plan, files);

  if (context.settings.verify)
    checkLibrary(layout, manifest, files, plan.dependencies, context.project.manifestFile);
  const scriptWarning = findLostInstallScript(codebase, layout, plan.name, manifest);
  if (scriptWarning) context.host.warn(scriptWarning);
  warnOfSecrets(withOwnInclude(context, layout.pkg), plan.name, files, extraFiles);

  // Only publishing asks for the sources.
  const sources = lazy(() => listSources(state, layout, extraFiles));
  return {
    name: plan.name,
    manifest,
    files,
    plan,
    siblings: siblings.map(({ name, kind }) => ({ name, peer: kind !== 'prod' })),
    get sources() {
      return sources();
    },
  };
}

function warnOfSecrets(
  context: Context,
  name: string,
  files: FileTree,
  extraFiles: FileTree,
): void {
  const reasons = new Map<string, FileReason>();
  for (const path of extraFiles.keys()) reasons.set(path, { reason: 'include' });
  for (const warning of findSecretFileWarnings(context, name, files, reasons))
    context.host.warn(warning);
}

/**
 * Runs the `files` hook, which may edit package.json too. That file is therefore added to `files`
 * for the hook, and removed again afterwards. Returns the manifest as the hook left it.
 */
async function runFilesHook({ settings }: Context, plan: Plan, files: FileTree): Promise<Manifest> {
  const manifestFile = { content: formatJson(plan.manifest) };
  addFiles(files, new Map([['package.json', manifestFile]]), 'the generated one');
  await settings.hooks.files.promise(files, plan);
  checkTree(files);
  // The round trip drops the fields that `manifestAt` sets to `undefined`.
  const manifest: Manifest = JSON.parse(formatJson(manifestAt(files, '.') ?? {}));
  files.delete('package.json');
  return manifest;
}

/** The absolute paths of the source files and folders that a package was made from. */
function listSources(state: SplitState, layout: Layout, extraFiles: FileTree): string[] {
  const folders = sourceFoldersOf(layout).map(state.codebase.absolute);
  const origins = [...layout.files.keys()].flatMap((path) => state.originsOf(layout.pkg, path));
  const extras = [...extraFiles.values()].flatMap((file) => ('source' in file ? file.source : []));
  return [...new Set([...folders, ...origins, ...extras])];
}
