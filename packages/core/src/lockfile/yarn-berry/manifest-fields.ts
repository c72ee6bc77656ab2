import { posix } from 'node:path';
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
  { isYarn4 }: BerryDocument,
): Partial<Entry> {
  const { dependencies, devDependencies, optionalDependencies = {} } = manifest;
  const specs = Object.entries({ ...devDependencies, ...dependencies, ...optionalDependencies });
  const dependenciesMeta = { ...recordIn(manifest.dependenciesMeta) };
  for (const optionalName of Object.keys(optionalDependencies)) {
    dependenciesMeta[optionalName] = {
      ...recordIn(dependenciesMeta[optionalName]),
      optional: true,
    };
  }
  return {
    dependencies: Object.fromEntries(
      specs.map(([dependencyName, spec]) => [dependencyName, isYarn4 ? withProtocol(spec) : spec]),
    ),
    peerDependencies: manifest.peerDependencies,
    dependenciesMeta,
    peerDependenciesMeta: manifest.peerDependenciesMeta,
    bin: normalizeBin(name, manifest.bin),
  };
}

function normalizeBin(packageName: string, bin: unknown): Record<string, string> {
  const pathByCommand = typeof bin === 'string' ? { [packageName]: bin } : (stringsIn(bin) ?? {});
  return Object.fromEntries(
    Object.entries(pathByCommand).map(([command, path]) => [
      posix.basename(command),
      path.replaceAll('\\', '/'),
    ]),
  );
}
