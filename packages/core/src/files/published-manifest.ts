import { unlessEmpty } from '../encoding/json.ts';
import type { Lockfile } from '../lockfile/lockfile.ts';
import { isLocal, isPeer, type LockedPackage } from '../npm/graph.ts';
import { recordIn, type Manifest } from '../npm/manifest.ts';

/** The fields that `publishConfig` replaces under pnpm and Yarn. Its others are publish settings. */
const PUBLISH_FIELDS = new Set(
  'bin browser cpu engines exports imports libc main module os type types typesVersions typings'.split(
    ' ',
  ),
);
const INSTALL_SCRIPTS = new Set(['preinstall', 'install', 'postinstall']);
const REPOSITORY_ONLY = /^(?:workspace|link|file|portal|catalog|patch):|^\.{0,2}\//;

export function withPublishConfig(source: Manifest): Manifest {
  const replaced = Object.entries(recordIn(source.publishConfig)).filter(([key]) =>
    PUBLISH_FIELDS.has(key),
  );
  return { ...source, ...Object.fromEntries(replaced) };
}

/** A local package's manifest as it would be published: nothing in it refers to the repository. */
export function publishedManifest(
  source: Manifest,
  pkg: LockedPackage,
  lockfile: Lockfile,
): Manifest {
  const {
    devDependencies: _dev,
    workspaces: _workspaces,
    packageManager: _manager,
    publishConfig: _config,
    scripts,
    ...kept
  } = withPublishConfig(source);
  const installScripts = Object.entries(scripts ?? {}).filter(([key]) => INSTALL_SCRIPTS.has(key));

  function publishedSpec(name: string, declared: string): string {
    const edge = pkg.edges.find((one) => one.name === name);
    const target = edge?.target === undefined ? undefined : lockfile.get(edge.target);
    const spec = declared.startsWith('catalog:') && edge ? edge.spec : declared;
    const portable = !REPOSITORY_ONLY.test(spec);
    if (!edge || !target) return portable ? spec : '*';
    return portable && (isPeer(edge) || !isLocal(target)) ? spec : target.version;
  }
  const rewrite = (section: Record<string, string> | undefined) =>
    section &&
    Object.fromEntries(
      Object.entries(section).map(([name, spec]) => [name, publishedSpec(name, spec)]),
    );

  return {
    ...kept,
    ...unlessEmpty('scripts', Object.fromEntries(installScripts)),
    name: pkg.name,
    version: pkg.version,
    dependencies: rewrite(source.dependencies),
    optionalDependencies: rewrite(source.optionalDependencies),
    peerDependencies: rewrite(source.peerDependencies),
    // Its dependencies are installed from the lockfile, like any other package's.
    bundleDependencies: undefined,
    bundledDependencies: undefined,
  };
}
