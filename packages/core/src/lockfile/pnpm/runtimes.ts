// pnpm can download Node, Deno or Bun, and locks that as a dependency with a `runtime:` spec. It
// does so for a manifest whose `engines.runtime` has `onFail: 'download'`. An artifact brings no
// runtime with it: its host provides one.
import { isRecord } from '../../encoding/json.ts';
import { recordIn, type Manifest } from '../../npm/manifest.ts';

export function isRuntimeSpec(spec: string): boolean {
  return spec.startsWith('runtime:');
}

/** The manifest with a warning in place of each download, which its lockfile would have to hold. */
export function withoutRuntimeDownloads(manifest: Manifest): Manifest {
  const engines = recordIn(manifest.engines);
  const { runtime } = engines;
  if (runtime === undefined) return manifest;
  const checkedRuntime = Array.isArray(runtime) ? runtime.map(toCheck) : toCheck(runtime);
  return { ...manifest, engines: { ...engines, runtime: checkedRuntime } };
}

function toCheck(runtime: unknown): unknown {
  return isRecord(runtime) && runtime.onFail === 'download'
    ? { ...runtime, onFail: 'warn' }
    : runtime;
}
