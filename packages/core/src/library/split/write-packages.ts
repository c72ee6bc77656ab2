import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { trimCache } from '../../cache/cache.ts';
import { compareText, formatJson } from '../../encoding/json.ts';
import { credentialWarnings } from '../../files/secrets.ts';
import type { Bundle } from '../../model/bundle.ts';
import { isWanted } from '../../options/only.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import { claimArtifacts } from '../../output/ownership/out-dir.ts';
import {
  artifactPath,
  openArtifactWriter,
  type WrittenArtifact,
} from '../../output/write-artifact.ts';
import type { Context } from '../../project/context.ts';
import { splitCodebase, type SplitPackage } from './split.ts';

/** Writes each package to `outDir`, under its name. */
export async function writePackages(
  context: Context,
  packages: SplitPackage[],
  onWritten?: (artifact: WrittenArtifact) => void,
): Promise<void> {
  const { project, settings, host, cacheDir } = context;
  const outDir = resolve(project.dir, settings.outDir ?? 'artifacts');
  const wanted = packages.filter(({ name }) => isWanted(settings.only, name));
  if (wanted.length === 0)
    throw invalidOptions([`only names none of ${packages.map(({ name }) => name).join(', ')}.`]);
  const paths = wanted.map(({ name }) => artifactPath(name, settings));
  // Under an owner of their own, so that neither `pack` nor `split` takes the other's output for stale.
  const settle = claimArtifacts(context, outDir, project.manifestFile, paths);
  const writer = openArtifactWriter(context, outDir);
  try {
    for (const { plan, manifest, files } of wanted) {
      const content = formatJson(manifest);
      const tree = new Map(files).set('package.json', { content });
      for (const warning of credentialWarnings(new Map([[`${plan.name}/package.json`, content]])))
        host.warn(warning);
      const path = await writer.write(context, plan, tree);
      onWritten?.({ plan, path, tree });
    }
  } finally {
    await writer.close();
  }
  settle();
  if (cacheDir !== undefined) trimCache(cacheDir);
}

/**
 * A build for each module system may come from a compiler of its own, and only the process as a
 * whole sees them all. So this state is global: what has been written for each `outDir`.
 */
const builds = new Map<string, { bundles: Map<string, Bundle>; queue: Promise<unknown> }>();

/** Splits a bundler's output, together with the others that have the same `outDir`. */
export function splitBundle(context: Context, bundle: Bundle): Promise<void> {
  const key = resolve(context.project.dir, context.settings.outDir ?? '.');
  const state = builds.get(key) ?? { bundles: new Map<string, Bundle>(), queue: Promise.resolve() };
  builds.set(key, state);
  // Asked now, since a compilation may be closed by the time that another one ends.
  const origins = new Map(bundle.files.map((file) => [file, bundle.origins?.(file) ?? []]));
  const id = JSON.stringify([bundle.dir, bundle.entries.map(({ file }) => file)]);
  state.bundles.set(id, { ...bundle, origins: (file) => origins.get(file) ?? [] });
  const result = state.queue.then(async () => {
    const bundles = [...state.bundles.values()]
      .filter(({ dir }) => existsSync(dir))
      .toSorted((a, b) => compareText(a.dir, b.dir));
    await writePackages(context, await splitCodebase(context, bundles));
  });
  state.queue = result.catch(() => undefined);
  return result;
}
