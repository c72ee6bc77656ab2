import { posix } from 'node:path';
import * as v from 'valibot';
import type { Bundle } from '../model/bundle.ts';
import type { Context } from '../model/context.ts';
import { addFiles, checkTree } from '../model/file-tree.ts';
import { declaredEdges } from '../model/graph.ts';
import { formatJson } from '../model/json.ts';
import { siblingRange, type Library } from '../model/library.ts';
import { lazy, memoize } from '../model/lookup.ts';
import { hasInstallScript, manifestSchema } from '../model/manifest.ts';
import { invalidOptions } from '../model/options-schema.ts';
import type { Dependency, Plan } from '../model/plan.ts';
import { dropExcluded } from '../output/included-files.ts';
import { manifestAt } from '../output/packages-in-tree.ts';
import { mergeFields } from '../plan/manifest.ts';
import { assignFiles, withEmbedded, type Assignment } from './assign.ts';
import { checkLibrary } from './check.ts';
import { openCodebase, type Codebase } from './codebase.ts';
import { checkName, definePackages } from './define.ts';
import { placeOf } from './definition.ts';
import { planDependencies } from './dependencies.ts';
import { extraFilesReader } from './extra-files.ts';
import { openLinker } from './links.ts';
import { planLibraryManifest } from './manifest.ts';
import { planScopes, typeReader } from './module-types.ts';
import { originReader, reportDuplicates } from './origins.ts';
import { stemOf } from './paths.ts';
import { renderFiles, type Layout, type Renderer } from './render.ts';
import { scan } from './scan.ts';
import { mapWriter, readSourceMap } from './source-map.ts';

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
  const [typesOf, extrasOf, originsOf] = [
    typeReader(codebase),
    extraFilesReader(codebase),
    originReader(renderer),
  ];
  const done = new Map<string, SplitPackage>();
  for (const one of assignments) {
    const { pkg } = one;
    const roots = withEmbedded(pkg, linker);
    const paths = [...one.files.keys()];
    const own = [codebase.home, pkg.folder ?? codebase.home].map((dir) =>
      posix.join(dir, 'package.json'),
    );
    const place = memoize((path: string) =>
      own.includes(path) ? 'package.json' : placeOf(roots, path),
    );
    const typeOf = typesOf(roots, paths);
    const usual = pkg.fields.type === 'module' ? 'module' : 'commonjs';
    const scopes = planScopes(
      paths.map((path) => [place(path), typeOf(path)]),
      usual,
    );
    const layout: Layout = { ...one, place, typeOf, scopes };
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
    const embedded = [...linker.embedded.keys()].filter((dir) =>
      paths.some((path) => path.startsWith(`${dir}/`)),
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
        ...paths.flatMap((path) => originsOf(one, path)),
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

function siblingsOf(
  codebase: Codebase,
  { pkg, needs }: Assignment,
  done: Map<string, SplitPackage>,
): Dependency[] {
  const declared = declaredEdges(pkg.folder === undefined ? {} : codebase.manifest(pkg.folder));
  return [...needs].flatMap(([sibling, importer]): Dependency[] => {
    const { name = sibling, version = '0.0.0' } = done.get(sibling)?.manifest ?? {};
    const own = declared.find((edge) => edge.name === sibling && edge.kind.endsWith('peer'))?.kind;
    const kind = own ?? (pkg.peers.includes(sibling) ? 'peer' : 'prod');
    // A peer is asked for in so many words. A dependency is listed only where it is imported.
    if (importer === undefined && kind === 'prod') return [];
    const reason =
      importer === undefined
        ? ({ type: 'manifest' } as const)
        : ({ type: 'import', request: name, importer } as const);
    return [
      {
        name,
        spec: siblingRange(version, kind !== 'prod'),
        kind,
        target: undefined,
        reasons: [reason],
      },
    ];
  });
}

async function planLibrary(
  { settings }: Context,
  layout: Layout,
  dependencies: Dependency[],
): Promise<Plan> {
  const info = { name: layout.pkg.name, entries: [...layout.exported.keys()] };
  const plan: Plan = {
    ...info,
    manifest: planLibraryManifest(layout, dependencies),
    dependencies,
    packages: [],
    warnings: [],
  };
  for (const edit of [...settings.manifestEdits, ...layout.pkg.manifestEdits])
    plan.manifest =
      typeof edit === 'function'
        ? await edit(plan.manifest, info)
        : mergeFields(plan.manifest, edit);
  await settings.hooks.plan.promise(plan);
  if (!v.is(manifestSchema, plan.manifest))
    throw invalidOptions([
      'The `manifest` function or a `plan` hook gave something that is not a package.json object.',
    ]);
  plan.name = plan.manifest.name ?? '';
  checkName(plan.name);
  return plan;
}
