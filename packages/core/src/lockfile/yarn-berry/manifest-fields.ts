import { posix } from 'node:path';
import validRange from 'semver/ranges/valid.js';
import { recordIn, stringsIn, type Manifest } from '../../npm/manifest.ts';
import type { BerryDocument, Entry } from './document.ts';
import { withProtocol } from './keys.ts';

/**
 * The fields that Yarn copies from a manifest into its lockfile entry. `--immutable` compares the
 * text of the lockfile, so they must be exactly as Yarn would write them.
 */
export function buildManifestFields(
  manifest: Manifest,
  name: string,
  { isYarn4 }: Pick<BerryDocument, 'isYarn4'>,
): Partial<Entry> {
  const { dependencies, devDependencies, optionalDependencies = {} } = manifest;
  const specs = { ...dependencies, ...optionalDependencies, ...devDependencies };
  const dependenciesMeta = pickFlags(manifest.dependenciesMeta, ['built', 'optional', 'unplugged']);
  for (const optionalName of Object.keys(optionalDependencies)) {
    dependenciesMeta[optionalName] = { ...dependenciesMeta[optionalName], optional: true };
  }
  return {
    dependencies: isYarn4 ? mapValues(specs, withProtocol) : specs,
    peerDependencies: mapValues(manifest.peerDependencies ?? {}, normalizePeerRange),
    dependenciesMeta,
    peerDependenciesMeta: pickFlags(manifest.peerDependenciesMeta, ['optional']),
    bin: normalizeBin(name, manifest.bin),
  };
}

/** Yarn keeps only the flags that it knows, so not pnpm's `injected`, for example. */
function pickFlags(metaByName: unknown, flagNames: string[]): Record<string, object> {
  return mapValues(recordIn(metaByName), (meta) => {
    const flags = Object.entries(recordIn(meta)).filter(
      ([flagName, value]) => flagNames.includes(flagName) && typeof value === 'boolean',
    );
    return Object.fromEntries(flags);
  });
}

/** A tag or an alias is not a valid range for a peer. */
function normalizePeerRange(range: string): string {
  return range.startsWith('workspace:') || validRange(range) !== null ? range : '*';
}

function normalizeBin(packageName: string, bin: unknown): Record<string, string> {
  const pathByCommand = typeof bin === 'string' ? { [packageName]: bin } : (stringsIn(bin) ?? {});
  return Object.fromEntries(
    Object.entries(pathByCommand)
      .filter(([, path]) => path.trim() !== '')
      .map(([command, path]) => [posix.basename(command), path.replaceAll('\\', '/')]),
  );
}

function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}
