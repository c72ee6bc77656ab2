import { memoize } from '../../control/memoize.ts';
import { formatJson } from '../../encoding/json.ts';
import { findCredentialWarnings } from '../../files/secrets.ts';
import type { EmbeddedTarball, InstallFiles } from '../../lockfile/lockfile.ts';
import type { Bundle } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import type { ArtifactInfo, Plan } from '../../model/plan.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Settings } from '../../options/settings.ts';
import { omitsOptional } from '../../package-manager/driver.ts';
import type { Project } from '../../project/project.ts';
import { readProject } from '../../project/read-project.ts';
import { readSubpathImports } from '../../project/subpath-imports.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import type { Comparison } from '../compare/compare.ts';
import { checkTarget } from '../plan/check-target.ts';
import { planArtifact } from '../plan/plan-artifact.ts';
import { selectArtifacts, type SelectedArtifact } from '../plan/select-artifacts.ts';
import { selectDescriptiveFields } from '../sources/package-fields.ts';
import { needsNpmLockfile, toNpmProject } from './npm-fallback.ts';
import { createProjectTools, type ProjectTools } from './project-tools.ts';

/** An artifact that is decided in full, with nothing installed or written yet. */
export interface PreparedArtifact {
  project: Project;
  settings: Settings;
  /** What the artifact was planned from. */
  located: LocatedArtifact;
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
  /** What its code needs from the project. A bundle has none until it is on disk. */
  comparison?: Comparison;
  /** The project's files that ship because the code names them. */
  addedFiles?: FileTree;
}

/** An artifact that is yet to be planned, with the project that its options point at. */
export interface LocatedArtifact extends SelectedArtifact {
  project: Project;
  comparison?: Comparison;
}

/** Plans each artifact of a bundle, and generates its manifest and lockfile. */
export async function prepareArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): Promise<PreparedArtifact[]> {
  const prepare = createPreparer(host);
  const artifacts: PreparedArtifact[] = [];
  for (const located of await locateArtifacts(project, bundle, settings, host))
    artifacts.push(await prepare(located));
  return artifacts;
}

/** The options of one artifact may point at another manifest, lockfile or package manager. */
export async function locateArtifacts(
  project: Project,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): Promise<LocatedArtifact[]> {
  const projects = new Map([[projectKeyOf(settings), project]]);
  const artifacts: LocatedArtifact[] = [];
  for (const selected of selectArtifacts(project, bundle, settings)) {
    const key = projectKeyOf(selected.settings);
    const artifactProject =
      projects.get(key) ?? (await readProject(project.start, selected.settings, host));
    projects.set(key, artifactProject);
    artifacts.push({ ...selected, project: artifactProject });
  }
  return artifacts;
}

/** Gives a function that plans one artifact. Artifacts with the same local packages share work. */
export function createPreparer(
  host: Host,
): (artifact: LocatedArtifact) => Promise<PreparedArtifact> {
  const toolsOf = memoize((_: Project) => new Map<string, ProjectTools>());
  const npmProjectOf = memoize(toNpmProject);
  async function prepare(artifact: LocatedArtifact): Promise<Omit<PreparedArtifact, 'located'>> {
    const { project, settings, comparison } = artifact;
    const addedFiles = comparison?.addedPackageFiles ?? new Map<string, FileTree>();
    const key = JSON.stringify([...addedFiles].map(([dir, files]) => [dir, [...files.keys()]]));
    const tools = toolsOf(project).get(key) ?? createProjectTools(project, host, addedFiles);
    toolsOf(project).set(key, tools);
    if (!settings.includeModules) return prepareWithoutModules(tools, artifact);
    const planned = await preparePlan(tools, artifact);
    if (!needsNpmLockfile(project, tools.graphFor(planned.plan), settings, host)) {
      return prepareWithModules(tools, { ...planned, settings }, host);
    }
    return prepare({ ...artifact, project: npmProjectOf(project) });
  }
  return async (artifact) => ({ ...(await prepare(artifact)), located: artifact });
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
  { settings, bundle, plan }: Pick<PreparedArtifact, 'settings' | 'bundle' | 'plan'>,
  host: Host,
): Promise<Omit<PreparedArtifact, 'located'>> {
  const { project, graphFor, renderInstallFiles } = tools;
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
): Promise<Omit<PreparedArtifact, 'located'>> {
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
  selected: LocatedArtifact,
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
      kept: selectKeptFields(selected),
      declared: bundle.sources?.declared ?? [],
    },
    settings,
  );
  return { bundle: { ...bundle, entries }, plan };
}

/** Code that reads its own package.json finds there what describes the project. */
function selectKeptFields({ project, bundle, comparison }: LocatedArtifact): Manifest | undefined {
  const fields = bundle.sources?.fields;
  if (!comparison?.readsManifest || bundle.sources?.isWholePackage) return fields;
  return { ...selectDescriptiveFields(project.manifest), ...fields };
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
