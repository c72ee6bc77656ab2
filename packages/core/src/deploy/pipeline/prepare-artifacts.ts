import { memoize } from '../../control/memoize.ts';
import { formatJson } from '../../encoding/json.ts';
import { credentialWarnings } from '../../files/secrets.ts';
import type { Embedded, InstallFiles } from '../../lockfile/lockfile.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { graphOf, type Plan } from '../../model/plan.ts';
import type { Settings } from '../../options/settings.ts';
import { omitsOptional } from '../../package-manager/driver.ts';
import { createPatchFinder } from '../../project/patch-package.ts';
import type { Project } from '../../project/project.ts';
import { createImportReader } from '../../project/read-imports.ts';
import { readProject } from '../../project/read-project.ts';
import { readSubpathImports } from '../../project/subpath-imports.ts';
import { targetPlatform } from '../../project/this-platform.ts';
import { checkTarget } from '../plan/check-target.ts';
import { planArtifact } from '../plan/plan-artifact.ts';
import { selectArtifacts, type SelectedArtifact } from '../plan/select-artifacts.ts';
import { createEmbedder } from '../vendor/pack-local-packages.ts';
import { withPatchScript } from '../vendor/patch-script.ts';

/** An artifact, decided in full but with nothing written. */
export interface PreparedArtifact {
  project: Project;
  settings: Settings;
  /** Its own part of the bundle. */
  bundle: Bundle;
  plan: Plan;
  installFiles: InstallFiles;
  embedded: Map<string, Embedded>;
  renderInstallFiles(plan: Plan): Promise<InstallFiles>;
  /** The manifest, the lockfile and what they refer to. */
  files: FileTree;
}

/** Plans each artifact of a bundle, and generates its manifest and lockfile. */
export async function prepareArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): Promise<PreparedArtifact[]> {
  const describers = new Map([[projectKey(settings), describer(project, host)]]);
  const descriptions: PreparedArtifact[] = [];
  for (const selected of selectArtifacts(project, bundle, settings)) {
    // An artifact's own options may point at another manifest, lockfile or packager.
    const key = projectKey(selected.settings);
    const describe =
      describers.get(key) ??
      describer(await readProject(project.start, selected.settings, host), host);
    describers.set(key, describe);
    descriptions.push(await describe(selected));
  }
  return descriptions;
}

function projectKey({
  includeModules,
  packagePath,
  lockfilePath,
  nodeModulesRelativeDir,
  packager,
  packagerOptions,
}: Settings): string {
  return JSON.stringify([
    includeModules,
    packagePath,
    lockfilePath,
    nodeModulesRelativeDir,
    packager,
    packagerOptions.ignoreLockfile,
  ]);
}

function describer(
  project: Project,
  host: Host,
): (selected: SelectedArtifact) => Promise<PreparedArtifact> {
  const readImports = createImportReader(project);
  const embed = createEmbedder(project, host);
  const patchesOf = createPatchFinder(project);
  const graphFor = memoize(graphOf);

  async function renderInstallFiles(plan: Plan): Promise<InstallFiles> {
    const graph = graphFor(plan);
    const embedded = await embed(graph);
    const locked = project.lockfile.write({ ...graph, manifest: plan.manifest, embedded });
    const { manifest, files } = withPatchScript(locked, graph, project, patchesOf);
    const tarballs = [...embedded.values()].map(({ path, data }) => [path, data] as const);
    return { manifest, files: new Map([...files, ...tarballs]) };
  }

  return async ({ name, bundle, settings }) => {
    const info = { name, entries: [...new Set(bundle.entries.map((entry) => entry.name))] };
    if (!settings.includeModules) {
      const plan: Plan = { ...info, manifest: {}, dependencies: [], packages: [], warnings: [] };
      await settings.hooks.plan.promise(plan);
      const installFiles = { manifest: {}, files: new Map() };
      return {
        project,
        settings,
        bundle,
        plan,
        installFiles,
        renderInstallFiles,
        embedded: new Map(),
        files: new Map(),
      };
    }
    const imports: Record<string, unknown> = {};
    const entries = bundle.entries.map((entry) => ({
      ...entry,
      externals: readSubpathImports(project, entry.externals, imports),
    }));
    const uses = readImports(entries.flatMap(({ externals }) => externals));
    const main = info.entries.length === 1 ? entries[0]?.file : undefined;
    const { fields: kept, declared = [] } = bundle.sources ?? {};
    const plan = await planArtifact(
      project,
      { ...info, type: bundle.type, main, imports, uses, kept, declared },
      settings,
    );
    if (settings.verify && !omitsOptional(settings.packagerOptions))
      checkTarget(project, graphFor(plan), settings, targetPlatform(settings));
    const installFiles = await renderInstallFiles(plan);
    plan.manifest = { ...installFiles.manifest, ...bundledField(plan, settings) };
    const contents = new Map([['package.json', formatJson(plan.manifest)], ...installFiles.files]);
    plan.warnings.push(...credentialWarnings(contents));
    for (const warning of [...project.warnings, ...plan.warnings]) host.warn(warning);
    const files: FileTree = new Map([...contents].map(([path, content]) => [path, { content }]));
    return {
      project,
      settings,
      bundle: { ...bundle, entries },
      plan,
      installFiles,
      renderInstallFiles,
      embedded: await embed(graphFor(plan)),
      files,
    };
  };
}

/** npm takes from a tarball's node_modules only what its manifest lists as bundled. */
function bundledField({ dependencies }: Plan, { format, modules }: Settings) {
  const names = dependencies.filter(({ kind }) => kind !== 'dev').map(({ name }) => name);
  return format === 'tgz' && modules !== 'none' && names.length > 0
    ? { bundleDependencies: names.toSorted() }
    : {};
}
