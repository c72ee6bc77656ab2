import { integrityOf } from '../../encoding/digest.ts';
import { unlessEmpty } from '../../encoding/json.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import { bundledNames, hasInstallScript } from '../../npm/manifest.ts';
import type { EmbeddedTarball } from '../lockfile.ts';
import type { Entry } from './document.ts';

export function buildTarballEntry(pkg: PlannedPackage, tarball: EmbeddedTarball): Entry {
  const { bin, engines, os, cpu, libc, license } = tarball.manifest;
  return {
    version: pkg.version,
    resolved: `file:${tarball.path}`,
    integrity: integrityOf(tarball.data),
    ...unlessEmpty('bundleDependencies', bundledNames(tarball.manifest)),
    hasInstallScript: hasInstallScript(tarball.manifest) || undefined,
    cpu,
    libc,
    license,
    os,
    bin: normalizeBin(pkg.name, bin),
    engines,
  };
}

/** A `bin` that is a lone path declares one command, named after the package without its scope. */
export function normalizeBin(packageName: string, bin: unknown): unknown {
  if (typeof bin !== 'string') return bin;
  const command = packageName.replace(/^@.*\//, '');
  return { [command]: bin };
}
