// Decides how much a finding matters when the command has passed all the same.
import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { dropExcluded } from '../../../files/included-files.ts';
import { looksLikeSecret } from '../../../files/looks-like-secret.ts';
import { inModules, type FileTree } from '../../../model/file-tree.ts';
import { declaredEdges } from '../../../npm/graph.ts';
import { isIgnored, type Settings } from '../../../options/settings.ts';
import { ifPresent, isWithin } from '../../../project/disk.ts';
import { isAllowedMissing } from '../../../trace/judge-misses.ts';
import { isRuntimeFile } from '../../../trace/runtime-files.ts';
import type { Finding } from './finding.ts';
import type { ProjectMap } from './project-map.ts';

/**
 * Only `missed` is warned about, and `noise` is not even logged. `probe` is a package's look for a
 * development tool, and `state` is what the program itself writes, such as a log or a database.
 */
export type Verdict = 'missed' | 'noise' | 'excluded' | 'allowed' | 'secret' | 'probe' | 'state';

export interface JudgeContext {
  map: ProjectMap;
  settings: Settings;
  /** The folders that the build writes to. */
  outputDirs: string[];
  /** The requests that only packages make, which a bundler has put among the app's own code. */
  requestsOfPackages: ReadonlySet<string>;
  isGitIgnored(path: string): boolean;
}

/** What a listing may lack anywhere: the files of editors, compilers and package managers. */
const TOOL_FILES = [
  /^\.|^node_modules$|^package-splitter\.config\./,
  /\.(?:[cm]?js\.map|d\.[cm]?ts(?:\.map)?|tsbuildinfo)$/,
  /^(?:package-lock\.json|yarn\.lock|pnpm-[\w-]+\.yaml|bun\.lockb?)$/,
];
/** Code looks for these to learn whether it runs in a checkout. They must never be advised. */
const VERSION_CONTROL = /(?:^|\/)\.(?:git|hg|svn)(?:\/|$)/;
/** Code looks for these to make a stack more readable. */
const DEVELOPMENT_AID = /\.[cm]?js\.map$/;
/** A package, or a folder of scoped packages. */
const ENTRY_OF_MODULES = /(?:^|\/)node_modules\/(?:@[^/]+\/)?[^/]+$/;

export function judgeFinding(context: JudgeContext, finding: Finding): Verdict {
  const { map, settings } = context;
  if (finding.action === 'list' && isListingNoise(context, finding)) return 'noise';
  if (VERSION_CONTROL.test(finding.path)) return 'noise';
  if (isAllowed(context, finding)) return 'allowed';
  if (finding.action === 'reach') return 'missed';
  if (isExcludedPath(settings, finding) || isExcludedPackage(settings, finding)) return 'excluded';
  if (isSecret(finding)) return 'secret';
  if (isProbe(context, finding)) return 'probe';
  const wasMadeByRun =
    !map.tree.has(finding.path) && existsSync(join(map.artifactDir, finding.path));
  if (wasMadeByRun && (isFolder(finding.target) || context.isGitIgnored(finding.target)))
    return 'state';
  return 'missed';
}

/** A folder counts as excluded if whatever lay in it would be. */
export function isExcludedPath({ exclude }: Settings, { path, target }: Finding): boolean {
  const paths = isFolder(target) ? [path, `${path}/*`] : [path];
  const tree: FileTree = new Map(paths.map((name) => [name, { content: '' }]));
  dropExcluded(tree, exclude);
  return tree.size < paths.length;
}

export function isExcludedPackage({ isExcluded }: Settings, { owner }: Finding): boolean {
  return owner !== undefined && isExcluded(owner.name);
}

export function isFolder(path: string): boolean {
  return ifPresent(() => statSync(path))?.isDirectory() === true;
}

function isSecret({ path, target, owner }: Finding): boolean {
  return !owner && !isFolder(target) && looksLikeSecret(path, { source: target });
}

function isListingNoise({ map, outputDirs }: JudgeContext, finding: Finding): boolean {
  const { path, target, owner } = finding;
  if (TOOL_FILES.some((pattern) => pattern.test(basename(path)))) return !isSecret(finding);
  // A search of node_modules for plugins can miss only the project's own dependencies.
  if (ENTRY_OF_MODULES.test(path))
    return !declaredEdges(map.origin.manifest).some(({ name }) => name === owner?.name);
  if (owner) return !isRuntimeFile(basename(path), undefined);
  // An output folder is no part of a listing of the project, though it may itself be listed.
  const pathInProject = join(map.origin.dir, path);
  return target === pathInProject && outputDirs.some((dir) => isWithin(dir, target));
}

/** `allowMissing` may name the request, the package, or the path or a folder above it. */
function isAllowed({ map, settings: { trace } }: JudgeContext, finding: Finding): boolean {
  const { name, path, importer = '', owner } = finding;
  const places = path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
  const names = [name, ...places.flatMap((place) => [place, `./${place}`]), owner?.name ?? name];
  return (
    isIgnored(trace, name) ||
    names.some((candidate) => isAllowedMissing(trace, map.tree, importer, candidate))
  );
}

/** The app's own look for one of its devDependencies is no probe, since the user can mend it. */
function isProbe({ map, requestsOfPackages }: JudgeContext, finding: Finding): boolean {
  const { action, name, path, importer = '', owner } = finding;
  if (DEVELOPMENT_AID.test(path)) return true;
  if (!owner?.isForDevelopment || map.tree.has(`node_modules/${owner.name}/package.json`))
    return false;
  const isDeclared = declaredEdges(map.origin.manifest, { dev: true }).some(
    (edge) => edge.name === owner.name,
  );
  return action === 'list' || inModules(importer) || requestsOfPackages.has(name) || !isDeclared;
}
