import { listIn, recordIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';
import type { Fields } from './document.ts';

export const WORKSPACE_FILE = 'pnpm-workspace.yaml';

/** pnpm 9 reads its settings from package.json, 12 from the workspace file, and 10 from both. */
export interface ProjectSettings {
  inManifest: Fields;
  inWorkspaceFile: Fields;
  /** The value from either place. The workspace file wins. */
  get(key: string): unknown;
}

export function projectSettingsOf(repository: Repository): ProjectSettings {
  const inManifest = recordIn(repository.manifest('.').pnpm);
  const inWorkspaceFile = repository.settings(WORKSPACE_FILE);
  const valueOf = (key: string): unknown => inWorkspaceFile[key] ?? inManifest[key];
  function get(key: string): unknown {
    if (key !== 'onlyBuiltDependencies') return valueOf(key);
    // `onlyBuiltDependenciesFile` does not ship with the artifact, so its names join the list.
    const listFile = valueOf('onlyBuiltDependenciesFile');
    if (typeof listFile !== 'string') return valueOf(key);
    return [...listIn(valueOf(key)), ...repository.list(listFile)];
  }
  return { inManifest, inWorkspaceFile, get };
}

/** Implements `Lockfile.mayBuild`. */
export function mayBuild(repository: Repository, name: string): boolean | undefined {
  const settings = projectSettingsOf(repository);
  if (settings.get('dangerouslyAllowAllBuilds') === true) return true;
  const denyList =
    settings.get('neverBuiltDependencies') ?? settings.get('ignoredBuiltDependencies');
  if (hasSelectorFor(listIn(denyList), name)) return false;

  const allowList = settings.get('onlyBuiltDependencies');
  const allowBuilds = settings.get('allowBuilds');
  if (allowList === undefined && allowBuilds === undefined) {
    // Without a list, pnpm 10 and later run no install scripts.
    return pnpmMajorOf(repository) >= 10 ? false : undefined;
  }
  const approvedSelectors = Object.entries(recordIn(allowBuilds))
    .filter(([, isAllowed]) => isAllowed === true)
    .map(([selector]) => selector);
  return hasSelectorFor([...listIn(allowList), ...approvedSelectors], name);
}

function hasSelectorFor(selectors: string[], name: string): boolean {
  return selectors.some((selector) => splitDescriptor(selector).name === name);
}

/**
 * The lockfile does not say which pnpm wrote it, but the manifest or the last install may. Returns
 * `NaN` if neither does.
 */
export function pnpmMajorOf(repository: Repository): number {
  const packageManager =
    repository.manifest('.').packageManager ??
    repository.settings('node_modules/.modules.yaml').packageManager;
  return Number(/^pnpm@(\d+)/.exec(String(packageManager))?.[1]);
}
