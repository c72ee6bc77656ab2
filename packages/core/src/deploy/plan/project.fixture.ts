import type { Plan } from '../../model/plan.ts';
import { declaredEdges, isInRange, isPeer, packageLabel } from '../../npm/graph.ts';
import { byVersionDescending, packageNameOf, splitDescriptor } from '../../npm/specifier.ts';
import { resolveSettings } from '../../options/settings.ts';
import type { Import, Project } from '../../project/project.ts';
import { planArtifact } from './plan-artifact.ts';

/**
 * A project in `/repo` that exists only as data. `packages` is its lockfile: by `name@version`, the
 * dependency sections of a manifest and any fields of a LockedPackage. A range resolves to the
 * highest version in it, unless the package's `resolved` gives another key for that name. Any other
 * spec resolves to the package of that name that is not from the registry.
 *
 * `workspace` holds manifests by folder. Further fields replace those of the Project.
 */
export function createProject({
  manifest = {},
  packages = {},
  bindsPeers = true,
  workspace = {},
  ...fields
} = {}): Project {
  const manifests = { [fields.importer ?? '.']: manifest, ...workspace };
  return {
    dir: '/repo',
    root: '/repo',
    importer: '.',
    manifest,
    manifestFile: '/repo/package.json',
    manager: 'npm',
    lockfilePath: '/repo/package-lock.json',
    lockfile: createLockfile(packages, bindsPeers),
    repository: {
      manifest: (folder) => manifests[folder] ?? {},
      catalogRange: (_name, spec) => spec,
    },
    ...fields,
  };
}

function createLockfile(descriptions, bindsPeers) {
  const packages = Object.entries(descriptions).map(([key, fields]) => {
    const { name, spec: version } = splitDescriptor(key);
    return { key, name, version, origin: { type: 'registry' }, ...fields };
  });
  const highestFirst = packages.toSorted(byVersionDescending);
  const isRegistry = ({ origin }) => origin.type === 'registry';
  const resolve = (name, spec) =>
    (
      highestFirst.find((pkg) => isRegistry(pkg) && isInRange(pkg, name, spec)) ??
      highestFirst.find((pkg) => !isRegistry(pkg) && pkg.name === name)
    )?.key;
  for (const pkg of packages) {
    pkg.edges ??= declaredEdges(pkg).map((edge) => {
      if (isPeer(edge) && !bindsPeers) return edge;
      return { ...edge, target: pkg.resolved?.[edge.name] ?? resolve(edge.name, edge.spec) };
    });
  }
  return {
    bindsPeers,
    dependency: (_importer, name, spec) => resolve(name, spec),
    get: (key) => packages.find((pkg) => pkg.key === key),
    find: (name) => packages.filter((pkg) => pkg.name === name),
  };
}

/** The fields that make a locked package a workspace package. */
export function inFolder(path: string) {
  return { origin: { type: 'folder', path } };
}

/** The sections that declare one optional peer. */
export function optionalPeer(name: string, spec = '*') {
  return {
    peerDependencies: { [name]: spec },
    peerDependenciesMeta: { [name]: { optional: true } },
  };
}

/** An import in the project's `src/index.js`. */
export function importOf(request: string, fields = {}): Import {
  const name = packageNameOf(request);
  return { request, name, importer: '/repo/src/index.js', optional: false, ...fields };
}

/** An import in the bundled library `lib@1.0.0`, which finds `versionOnDisk` if that is given. */
export function libraryImportOf(request: string, sections = {}, versionOnDisk?: string): Import {
  const dir = '/repo/node_modules/lib';
  const manifest = { name: 'lib', version: '1.0.0', ...sections };
  const resolved = versionOnDisk && { version: versionOnDisk };
  const owner = { type: 'library', dir, manifest, resolved };
  return importOf(request, { importer: `${dir}/index.js`, owner });
}

/** Plans an artifact that makes `imports`. A string stands for an import in the project's code. */
export function planFor(project: Project, imports = [], options = {}, request = {}): Promise<Plan> {
  const uses = imports.map((entry) => (typeof entry === 'string' ? importOf(entry) : entry));
  const defaults = { name: 'app', entries: ['index'], type: 'commonjs', imports: {}, declared: [] };
  return planArtifact(project, { ...defaults, uses, ...request }, resolveSettings(options));
}

/** The plan's packages as sorted `name@version`. A package that is planned twice is there twice. */
export function packagesOf({ packages }: Plan): string[] {
  return packages.map(packageLabel).toSorted();
}

/** The plan's resolved edges between packages, as sorted `dependent's key > target's key`. */
export function edgesOf({ packages }: Plan): string[] {
  return packages
    .flatMap(({ key, edges }) =>
      edges.flatMap(({ target }) => (target ? `${key} > ${target}` : [])),
    )
    .toSorted();
}
