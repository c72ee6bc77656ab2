import * as v from 'valibot';
import type { Dependency, Plan } from '../../../model/plan.ts';
import { declaredEdges } from '../../../npm/graph.ts';
import { mergeFields } from '../../../npm/manifest-fields.ts';
import { manifestSchema } from '../../../npm/manifest.ts';
import { invalidOptions } from '../../../options/options-schema.ts';
import type { Context } from '../../../project/context.ts';
import type { Assignment } from '../assign/assign-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { checkName } from '../define/packages.ts';
import { siblingRange, type Library } from '../library.ts';
import { planLibraryManifest } from './manifest.ts';
import type { Layout } from '../render/render-files.ts';

/** A package's plan, once the `manifest` option and the `plan` hook have had their say. */
export async function planLibrary(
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

/** The siblings that a package depends on. `done` has them by the names that they were defined with. */
export function siblingsOf(
  codebase: Codebase,
  { pkg, needs }: Assignment,
  done: ReadonlyMap<string, Library>,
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
