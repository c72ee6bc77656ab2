import { lazy, memoize } from '../../control/memoize.ts';
import { formatJson } from '../../encoding/json.ts';
import { dropExcluded } from '../../files/included-files.ts';
import { manifestAt } from '../../files/packages-in-tree.ts';
import type { Bundle } from '../../model/bundle.ts';
import { addFiles, checkTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { hasInstallScript } from '../../npm/manifest.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import type { Context } from '../../project/context.ts';
import { assignFiles } from './assign/assign-files.ts';
import { checkLibrary } from './verify/check-library.ts';
import { openCodebase } from './codebase/codebase.ts';
import { definePackages } from './define/packages.ts';
import { planDependencies } from './plan/dependencies.ts';
import { extraFilesReader } from './render/extra-files.ts';
import { layoutPlanner } from './plan/layout.ts';
import type { Library } from './library.ts';
import { openLinker } from './assign/links.ts';
import { originReader, reportDuplicates } from './render/origins.ts';
import { stemOf } from './codebase/paths.ts';
import { planLibrary, siblingsOf } from './plan/plan-library.ts';
import { renderFiles, type Renderer } from './render/render-files.ts';
import { scan } from './codebase/scan.ts';
import { mapWriter, readSourceMap } from './render/source-map.ts';

export interface SplitPackage extends Library {
  plan: Plan;
}

/** Splits a built codebase in memory. The packages come in dependency order. */
export async function splitCodebase(context: Context, bundles: Bundle[]): Promise<SplitPackage[]> {
  const { settings, project } = context;
  const codebase = openCodebase(context, bundles);
  const definitions = definePackages(
    codebase,
    bundles.map(({ dir }) => dir),
  );
  const linker = openLinker(codebase, definitions);
  const scanOf = memoize((path: string) => scan(codebase.absolute(path), codebase.text(path)));
  const assignments = assignFiles(codebase, definitions, linker, scanOf);

  const names = new Map<string, string>();
  const mapOf = memoize((path: string) =>
    stemOf(path) === path ? undefined : readSourceMap(codebase, path),
  );
  const renderer: Renderer = { codebase, names, mapOf, writeMap: mapWriter(codebase) };
  const layoutOf = layoutPlanner(codebase, linker);
  const extrasOf = extraFilesReader(codebase);
  const originsOf = originReader(renderer);
  const done = new Map<string, SplitPackage>();
  for (const one of assignments) {
    const layout = layoutOf(one);
    const { pkg, embedded } = layout;
    const siblings = siblingsOf(codebase, one, done);
    const plan = await planLibrary(context, layout, [
      ...planDependencies(codebase, one),
      ...siblings,
    ]);
    names.set(pkg.name, plan.name);

    const files = renderFiles(renderer, layout);
    const extras = extrasOf(pkg);
    // `include` may well name what the code was seen to read.
    for (const path of extras.keys()) if (stemOf(path) === path) files.delete(path);
    addFiles(files, extras, 'one from `include`');
    dropExcluded(files, settings.exclude);
    addFiles(
      files,
      new Map([['package.json', { content: formatJson(plan.manifest) }]]),
      'the generated one',
    );
    await settings.hooks.files.promise(files, plan);
    checkTree(files);
    const manifest = JSON.parse(formatJson(manifestAt(files, '.') ?? {}));
    files.delete('package.json');
    if (settings.verify)
      checkLibrary(
        layout,
        manifest,
        files,
        plan.dependencies.map(({ name }) => name),
        project.manifestFile,
      );
    const scripted = [pkg.folder ?? [], embedded]
      .flat()
      .find((dir) => hasInstallScript(codebase.manifest(dir)));
    if (scripted !== undefined && !hasInstallScript(manifest)) {
      context.host.warn({
        code: 'SCRIPT_LEFT_OUT',
        message: `${plan.name} does not get the install script of ${scripted}/package.json. If consumers need it, add it with the manifest option.`,
      });
    }
    const sources = lazy(() => [
      ...new Set([
        ...[...(pkg.folder === undefined ? [] : [pkg.folder]), ...embedded].map(codebase.absolute),
        ...[...one.files.keys()].flatMap((path) => originsOf(one, path)),
        ...[...extras.values()].flatMap((file) => ('source' in file ? file.source : [])),
      ]),
    ]);
    done.set(pkg.name, {
      name: plan.name,
      manifest,
      files,
      plan,
      siblings: siblings.map(({ name, kind }) => ({ name, peer: kind !== 'prod' })),
      get sources() {
        return sources();
      },
    });
  }
  if (new Set(names.values()).size < names.size)
    throw invalidOptions(['`manifest` gives several packages one name.']);
  reportDuplicates(renderer, assignments, originsOf);
  return [...done.values()];
}
