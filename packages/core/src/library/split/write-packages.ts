import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { trimCache } from '../../cache/cache.ts';
import { compareText, formatJson } from '../../encoding/json.ts';
import { findCredentialWarnings } from '../../files/secrets.ts';
import type { Bundle } from '../../model/bundle.ts';
import { isWanted } from '../../options/only.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import { DEFAULT_OUT_DIR } from '../../options/settings.ts';
import { claimArtifacts } from '../../output/ownership/claim-artifacts.ts';
import {
  artifactPathOf,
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
  const outDir = resolve(project.dir, settings.outDir ?? DEFAULT_OUT_DIR);
  const wantedPackages = packages.filter(({ name }) => isWanted(settings.only, name));
  if (wantedPackages.length === 0)
    throw invalidOptionsError([
      `only names none of ${packages.map(({ name }) => name).join(', ')}.`,
    ]);
  const paths = wantedPackages.map(({ name }) => artifactPathOf(name, settings));
  // The packages are recorded under an owner of their own, so that neither `pack` nor `split`
  // removes the other's output as stale.
  const finishClaim = claimArtifacts(context, outDir, project.manifestFile, paths);
  const writer = openArtifactWriter(context, outDir);
  try {
    for (const { plan, manifest, files } of wantedPackages) {
      const content = formatJson(manifest);
      const tree = new Map(files).set('package.json', { content });
      const generatedFiles = new Map([[`${plan.name}/package.json`, content]]);
      for (const warning of findCredentialWarnings(generatedFiles)) host.warn(warning);
      const path = await writer.write(context, plan, tree);
      onWritten?.({ plan, path, tree });
    }
  } finally {
    await writer.close();
  }
  finishClaim();
  if (cacheDir !== undefined) trimCache(cacheDir);
}

/** The bundles that have been written for one `outDir`. */
interface BundleGroup {
  bundles: Map<string, Bundle>;
  /** Settles when the latest split has ended. The splits for one `outDir` run in turn. */
  lastSplit: Promise<unknown>;
}

/**
 * The build for each module system may come from a compiler of its own, and only the process as a
 * whole sees them all. That is why this state is global.
 */
const groupsByOutDir = new Map<string, BundleGroup>();

/** Splits a bundler's output, together with the other outputs that have the same `outDir`. */
export function splitBundle(context: Context, bundle: Bundle): Promise<void> {
  const group = bundleGroupOf(resolve(context.project.dir, context.settings.outDir ?? '.'));
  // A rebuild of the same entries replaces the earlier bundle.
  const bundleKey = JSON.stringify([bundle.dir, bundle.entries.map(({ file }) => file)]);
  group.bundles.set(bundleKey, withStoredOrigins(bundle));
  const split = group.lastSplit.then(() => splitGroup(context, group));
  // The caller gets the error, and the next split still runs.
  group.lastSplit = split.catch(() => undefined);
  return split;
}

function bundleGroupOf(outDir: string): BundleGroup {
  const group = groupsByOutDir.get(outDir) ?? { bundles: new Map(), lastSplit: Promise.resolve() };
  groupsByOutDir.set(outDir, group);
  return group;
}

/** Asks for the origins now, since this compilation may be closed by the time that another ends. */
function withStoredOrigins(bundle: Bundle): Bundle {
  const origins = new Map(bundle.files.map((file) => [file, bundle.origins?.(file) ?? []]));
  return { ...bundle, origins: (file) => origins.get(file) ?? [] };
}

async function splitGroup(context: Context, group: BundleGroup): Promise<void> {
  const bundles = [...group.bundles.values()]
    .filter(({ dir }) => existsSync(dir))
    .toSorted((a, b) => compareText(a.dir, b.dir));
  await writePackages(context, await splitCodebase(context, bundles));
}
