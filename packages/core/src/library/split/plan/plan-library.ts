import * as v from 'valibot';
import validatePackageName from 'validate-npm-package-name';
import type { Dependency, Plan } from '../../../model/plan.ts';
import { mergeFields } from '../../../npm/manifest-fields.ts';
import { manifestSchema } from '../../../npm/manifest.ts';
import { invalidOptionsError } from '../../../options/options-schema.ts';
import type { Context } from '../../../project/context.ts';
import type { Layout } from './layout.ts';
import { planLibraryManifest } from './manifest.ts';

/** Plans a package, then applies the `manifest` options and the `plan` hook. They may rename it. */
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
  for (const edit of [...settings.manifestEdits, ...layout.pkg.manifestEdits]) {
    if (typeof edit === 'function') plan.manifest = await edit(plan.manifest, info);
    else plan.manifest = mergeFields(plan.manifest, edit);
  }
  await settings.hooks.plan.promise(plan);
  if (!v.is(manifestSchema, plan.manifest)) {
    throw invalidOptionsError([
      'The `manifest` function or a `plan` hook gave something that is not a package.json object.',
    ]);
  }
  plan.name = plan.manifest.name ?? '';
  checkPackageName(plan.name);
  return plan;
}

function checkPackageName(name: string): void {
  const { errors = [] } = validatePackageName(name);
  if (errors.length > 0)
    throw invalidOptionsError([`"${name}" cannot name a package: ${errors.join('; ')}.`]);
}
