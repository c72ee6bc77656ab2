import { basename } from 'node:path';
import { embedder } from './embed/embed.ts';
import { withPatchScript } from './embed/patch-script.ts';
import type { Bundle, BundleEntry } from './model/bundle.ts';
import type { FileTree } from './model/file-tree.ts';
import type { Host } from './model/host.ts';
import { formatJson } from './model/json.ts';
import type { Deployment } from './model/lockfile.ts';
import type { Plan } from './model/plan.ts';
import type { Project } from './model/project.ts';
import type { Settings } from './model/settings.ts';
import { graphOf, planArtifact } from './plan/plan-artifact.ts';
import { ownPatches } from './project/patch-package.ts';
import { importReader } from './project/read-imports.ts';
import { readSubpathImports } from './project/subpath-imports.ts';

/** An artifact, decided in full but with nothing written. */
export interface Description {
  plan: Plan;
  entries: BundleEntry[];
  deployment: Deployment;
  /** The manifest, the lockfile and what they refer to. */
  files: FileTree;
}

/** Plans an artifact, and generates its manifest and lockfile. */
export async function describeArtifact(
  project: Project,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): Promise<Description> {
  const name = project.manifest.name?.replace(/^@[^/]*\//, '') ?? basename(project.dir);
  const info = { name, entries: [...new Set(bundle.entries.map((entry) => entry.name))] };
  if (!settings.includeModules) {
    const plan: Plan = { ...info, manifest: {}, dependencies: [], packages: [], warnings: [] };
    await settings.hooks.plan.promise(plan);
    return {
      plan,
      entries: bundle.entries,
      deployment: { manifest: {}, files: new Map() },
      files: new Map(),
    };
  }
  const imports: Record<string, unknown> = {};
  const entries = bundle.entries.map((entry) => ({
    ...entry,
    externals: readSubpathImports(project, entry.externals, imports),
  }));
  const uses = importReader(project)(entries.flatMap(({ externals }) => externals));
  const main = info.entries.length === 1 ? entries[0]?.file : undefined;
  const plan = await planArtifact(
    project,
    { ...info, type: bundle.type, main, imports, uses },
    settings,
  );
  const graph = graphOf(plan);
  const embedded = await embedder(project, host)(graph);
  const locked = project.lockfile.write({ ...graph, manifest: plan.manifest, embedded });
  const written = withPatchScript(locked, graph, project, ownPatches(project));
  const tarballs = [...embedded.values()].map(({ path, data }) => [path, data] as const);
  const deployment = {
    manifest: written.manifest,
    files: new Map([...written.files, ...tarballs]),
  };
  plan.manifest = deployment.manifest;
  const contents = new Map([['package.json', formatJson(plan.manifest)], ...deployment.files]);
  for (const [path, content] of contents) {
    if (typeof content !== 'string' || !/:\/\/(?!git@)[^\s/@"]+@/.test(content)) continue;
    plan.warnings.push({
      code: 'CREDENTIALS_IN_LOCKFILE',
      message: `The artifact's ${path} has a URL with credentials in it, taken from the project. Move them to .npmrc or git's own settings, and lock again.`,
    });
  }
  for (const warning of [...project.warnings, ...plan.warnings]) host.warn(warning);
  const files: FileTree = new Map([...contents].map(([path, content]) => [path, { content }]));
  return { plan, entries, deployment, files };
}
