import { lazy } from '../../control/memoize.ts';
import { compareText } from '../../encoding/json.ts';
import { createExcludeMatcher, readIncluded } from '../../files/included-files.ts';
import { convertManifestsToUtf8 } from '../../files/list-project.ts';
import { createLinkWarning } from '../../files/package-links.ts';
import { findRealPath, isInForeignModules, selectPackageFiles } from '../../files/select-files.ts';
import type { Sources } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import { declaredEdges } from '../../npm/graph.ts';
import { readOwnOutputs } from '../../output/ownership/own-outputs.ts';
import type { Context } from '../../project/context.ts';
import { relativePath } from '../../project/disk.ts';
import { isManagerFile, listLeftFiles } from './list-left-files.ts';
import { findPackageEntries } from './package-entries.ts';
import { listDroppedFields, selectPackageFields, type ScriptOptions } from './package-fields.ts';

const USUAL_BUILD_FOLDERS = new Set(['dist/', 'build/', '.output/', '.next/']);

/**
 * Reads the files, fields and dependencies of a whole package, and the scripts that it starts from.
 */
export async function readWholePackage(
  context: Context,
  scriptOptions: ScriptOptions,
): Promise<{ sources: Sources; roots: string[] }> {
  const { project } = context;
  const { dir, manifest } = project;
  const fields = selectPackageFields(context, scriptOptions);
  const { roots, assets, hasLeftoverMain } = findPackageEntries(
    context,
    Object.keys(fields.scripts ?? {}),
  );
  if (hasLeftoverMain) fields.main = undefined;
  const declared = declaredEdges(manifest)
    .filter(({ kind }) => kind !== 'optional-peer')
    .map(({ name }) => name);

  const { tree, leftFiles } = await readFiles(context, [...roots, ...assets], declared);
  if (roots.length + assets.length === 0) warnOfUnstartedBuild(context, leftFiles);
  const leftBehind = [...leftFiles, ...listDroppedFields(manifest, fields, true)];
  // Node runs a script from where it really lies, and not from the place of a link to it.
  const realRoots = roots.map((root) => findRealPath(dir, root) ?? root);
  return {
    sources: { tree, fields, declared, leftBehind },
    roots: [...new Set(realRoots)].filter((root) => tree.has(root)),
  };
}

async function readFiles(
  context: Context,
  entries: string[],
  dependencies: string[],
): Promise<{ tree: FileTree; leftFiles: LeftBehind[] }> {
  const { project, settings, host } = context;
  const { root, dir, manifest } = project;
  const isIncluded = createIncludeTest(context);
  // No file can lie below a link, so one that `include` reaches through has to be a folder.
  const keepsLink = (path: string): boolean => !isIncluded(path);
  const request = { root, dir, manifest, entries, dependencies, keepsLink };
  const { tree: selected, skipped } = await selectPackageFiles(request);

  const outputs = readOwnOutputs(context).map((path) => relativePath(dir, path));
  const realEntries = entries.map((entry) => findRealPath(dir, entry) ?? entry);
  const ships = (path: string): boolean =>
    !isManagerFile(path) &&
    !isInForeignModules(path, realEntries) &&
    !outputs.some((output) => `${path}/`.startsWith(`${output}/`));
  const files = [...selected].filter(([path]) => ships(path));
  const tree = new Map(files.toSorted(([left], [right]) => compareText(left, right)));

  const isExcluded = createExcludeMatcher(settings.exclude);
  const fix = 'Name it in `include` to ship what it leads to, or in `exclude` to accept this.';
  for (const link of skipped) {
    if (link.kind === 'link' && !isExcluded(link.name) && !isIncluded(link.name))
      host.warn(createLinkWarning(link, fix));
  }
  const skippedPaths = skipped.map(({ name }) => name.replace(/\/$/, ''));
  const leftFiles = [...skipped, ...listLeftFiles(project, tree, [...skippedPaths, ...outputs])];
  return { tree: convertManifestsToUtf8(tree), leftFiles };
}

/** Gives a test for whether `include` adds a file at a path, or below it, to any artifact. */
function createIncludeTest(context: Context): (path: string) => boolean {
  // The step that adds these files warns about them.
  const host = { ...context.host, warn() {} };
  const allSettings = [
    context.settings,
    ...context.settings.artifacts.map(({ settings }) => settings),
  ];
  const getPaths = lazy(() =>
    allSettings.flatMap((settings) => [...readIncluded({ ...context, host, settings }, []).keys()]),
  );
  return (path) => getPaths().some((included) => `${included}/`.startsWith(`${path}/`));
}

/** With nothing to start from, there is no telling whether the app needs its build. */
function warnOfUnstartedBuild(context: Context, leftFiles: LeftBehind[]): void {
  const build = leftFiles.find(
    ({ kind, name }) => kind === 'ignored' && USUAL_BUILD_FOLDERS.has(name),
  );
  if (!build) return;
  const folder = build.name.slice(0, -1);
  if (createExcludeMatcher(context.settings.exclude)(folder) || createIncludeTest(context)(folder))
    return;
  context.host.warn({
    code: 'NOT_SHIPPED',
    message:
      `${build.name} does not ship, because git ignores it and neither \`main\` nor a start script ` +
      'leads there. Add a start:prod script that runs it, or name it in `include` or `exclude`.',
  });
}
