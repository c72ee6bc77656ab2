import { formatJson } from '../../encoding/json.ts';
import { findCredentialWarnings } from '../../files/secrets.ts';
import type { EmbeddedTarball, InstallFiles } from '../../lockfile/lockfile.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import type { ArtifactInfo, Plan } from '../../model/plan.ts';
import type { Settings } from '../../options/settings.ts';
import { omitsOptional } from '../../package-manager/driver.ts';
import type { Project } from '../../project/project.ts';
import { readProject } from '../../project/read-project.ts';
import { readSubpathImports } from '../../project/subpath-imports.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import { checkTarget } from '../plan/check-target.ts';
import { planArtifact } from '../plan/plan-artifact.ts';
import { selectArtifacts, type SelectedArtifact } from '../plan/select-artifacts.ts';
import { createProjectTools, type ProjectTools } from './project-tools.ts';

/** An artifact that is decided in full, with nothing installed or written yet. */
export interface PreparedArtifact {
  project: Project;
  settings: Settings;
  /** The part of the bundle that belongs to this artifact. */
  bundle: Bundle;
  plan: Plan;
  installFiles: InstallFiles;
  /** The tarballs of its local packages. */
  embedded: Map<string, EmbeddedTarball>;
  /** Generates install files for another plan of the same project, such as several plans joined. */
  renderInstallFiles(plan: Plan): Promise<InstallFiles>;
  /** The generated files: the manifest, the lockfile and what those two refer to. */
  files: FileTree;
}

/** Plans each artifact of a bundle, and generates its manifest and lockfile. */
export async function prepareArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): Promise<PreparedArtifact[]> {
  const toolsByProject = new Map([[projectKeyOf(settings), createProjectTools(project, host)]]);
  const artifacts: PreparedArtifact[] = [];
  for (const selected of selectArtifacts(project, bundle, settings)) {
    // The options of one artifact may point at another manifest, lockfile or package manager.
    const projectKey = projectKeyOf(selected.settings);
    let tools = toolsByProject.get(projectKey);
    if (!tools) {
      tools = createProjectTools(await readProject(project.start, selected.settings, host), host);
      toolsByProject.set(projectKey, tools);
    }
    const prepare = selected.settings.includeModules ? prepareWithModules : prepareWithoutModules;
    artifacts.push(await prepare(tools, selected, host));
  }
  return artifacts;
}

/** Settings that have the same key lead `readProject` to the same project. */
function projectKeyOf(settings: Settings): string {
  return JSON.stringify([
    settings.includeModules,
    settings.packagePath,
    settings.lockfilePath,
    settings.nodeModulesRelativeDir,
    settings.packager,
    settings.packagerOptions.ignoreLockfile,
  ]);
}

async function prepareWithModules(
  tools: ProjectTools,
  selected: SelectedArtifact,
  host: Host,
): Promise<PreparedArtifact> {
  const { project, graphFor, renderInstallFiles } = tools;
  const { settings } = selected;
  const { bundle, plan } = await preparePlan(tools, selected);
  if (settings.verify && !omitsOptional(settings.packagerOptions))
    checkTarget(project, graphFor(plan), settings, targetPlatformOf(settings));

  const installFiles = await renderInstallFiles(plan);
  plan.manifest = { ...installFiles.manifest, ...bundleDependenciesFieldOf(plan, settings) };
  const contents = new Map([['package.json', formatJson(plan.manifest)], ...installFiles.files]);
  plan.warnings.push(...findCredentialWarnings(contents));
  for (const warning of [...project.warnings, ...plan.warnings]) host.warn(warning);

  const files: FileTree = new Map([...contents].map(([path, content]) => [path, { content }]));
  const embedded = await tools.embed(graphFor(plan));
  return { project, settings, bundle, plan, installFiles, renderInstallFiles, embedded, files };
}

/** With `includeModules: false`, an artifact has no dependencies, manifest or lockfile. */
async function prepareWithoutModules(
  { project, renderInstallFiles }: ProjectTools,
  selected: SelectedArtifact,
): Promise<PreparedArtifact> {
  const { bundle, settings } = selected;
  const info = artifactInfoOf(selected);
  const plan: Plan = { ...info, manifest: {}, dependencies: [], packages: [], warnings: [] };
  await settings.hooks.plan.promise(plan);
  return {
    project,
    settings,
    bundle,
    plan,
    installFiles: { manifest: {}, files: new Map() },
    renderInstallFiles,
    embedded: new Map(),
    files: new Map(),
  };
}

/**
 * Reads what planning needs from the disk, and plans. In the bundle that it gives back, each
 * `#name` external is replaced by what a manifest's `imports` field maps it to.
 */
async function preparePlan(
  { project, readImports }: ProjectTools,
  selected: SelectedArtifact,
): Promise<{ bundle: Bundle; plan: Plan }> {
  const { bundle, settings } = selected;
  // `readSubpathImports` fills this with the part of `imports` that the artifact's manifest needs.
  const imports: Record<string, unknown> = {};
  const entries = bundle.entries.map((entry) => ({
    ...entry,
    externals: readSubpathImports(project, entry.externals, imports),
  }));
  const info = artifactInfoOf(selected);
  const plan = await planArtifact(
    project,
    {
      ...info,
      type: bundle.type,
      main: info.entries.length === 1 ? entries[0]?.file : undefined,
      imports,
      uses: readImports(entries.flatMap(({ externals }) => externals)),
      kept: bundle.sources?.fields,
      declared: bundle.sources?.declared ?? [],
    },
    settings,
  );
  return { bundle: { ...bundle, entries }, plan };
}

function artifactInfoOf({ name, bundle }: SelectedArtifact): ArtifactInfo {
  return { name, entries: [...new Set(bundle.entries.map((entry) => entry.name))] };
}

/** When npm installs a tarball, it keeps only the node_modules that are listed as bundled. */
function bundleDependenciesFieldOf(
  { dependencies }: Plan,
  { format, modules }: Settings,
): { bundleDependencies?: string[] } {
  if (format !== 'tgz' || modules === 'none') return {};
  const names = dependencies.filter(({ kind }) => kind !== 'dev').map(({ name }) => name);
  return names.length > 0 ? { bundleDependencies: names.toSorted() } : {};
}
