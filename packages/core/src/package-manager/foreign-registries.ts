import { listIn, recordIn, stringsIn } from '../npm/manifest.ts';
import type { Project } from '../project/project.ts';
import { readBunSettings } from './bun.ts';
import { listSettingsFolders, readRcSettings } from './rc-files.ts';
import { readYarnBerrySettings } from './yarn-berry.ts';

/** `registry` or `@scope:registry`, in a .yarnrc. */
const REGISTRY_KEY = /^(?:(?<scope>@[^:]+):)?registry$/;

/** The `scope` of a registry that is listed only for its token, and serves no scope by itself. */
const TOKEN_ONLY = '';

/** A registry as a settings file gives it. The URL and the token have not been checked yet. */
interface Registry {
  /** The scope whose packages the registry serves. `undefined` for the default registry. */
  scope?: string | undefined;
  url: unknown;
  token?: unknown;
}

/**
 * Reads the registries in the settings of a project that npm does not manage, as .npmrc lines.
 * Without them, npm would look for a private package on the public registry.
 */
export function readForeignRegistryLines(project: Project): string[] {
  return readRegistries(project).flatMap(renderNpmrcLines);
}

function readRegistries(project: Project): Registry[] {
  switch (project.lockedBy) {
    case 'npm':
      return [];
    case 'yarn-classic':
      return readYarnClassicRegistries(project);
    case 'yarn-berry':
      return readYarnBerrySettings(project).flatMap(({ settings }) =>
        parseYarnBerryRegistries(settings),
      );
    case 'pnpm':
      return parsePnpmRegistries(project.repository.settings('pnpm-workspace.yaml'));
    case 'bun':
      return parseBunRegistries(readBunSettings(project.root));
  }
}

function readYarnClassicRegistries(project: Project): Registry[] {
  const settings = readRcSettings('.yarnrc', listSettingsFolders(project, { inherited: true }));
  return Object.entries(settings).flatMap(([key, url]) => {
    const match = REGISTRY_KEY.exec(key);
    return match ? { scope: match.groups?.scope, url } : [];
  });
}

function parseYarnBerryRegistries(settings: Record<string, unknown>): Registry[] {
  const scopeRegistries = Object.entries(recordIn(settings.npmScopes)).map(([scope, fields]) => ({
    ...parseYarnBerryRegistry(fields),
    scope,
  }));
  const tokenRegistries = Object.entries(recordIn(settings.npmRegistries)).map(([url, fields]) => ({
    ...parseYarnBerryRegistry(fields),
    url,
    scope: TOKEN_ONLY,
  }));
  return [parseYarnBerryRegistry(settings), ...scopeRegistries, ...tokenRegistries];
}

function parseYarnBerryRegistry(fields: unknown): Registry {
  const { npmRegistryServer, npmAuthToken } = recordIn(fields);
  return { url: npmRegistryServer, token: npmAuthToken };
}

function parsePnpmRegistries({ registry, registries }: Record<string, unknown>): Registry[] {
  const scopeRegistries = Object.entries(stringsIn(registries) ?? {}).map(([scope, url]) => ({
    scope: scope === 'default' ? undefined : scope,
    url,
  }));
  return [{ url: registry }, ...scopeRegistries];
}

function parseBunRegistries({ registry, scopes }: Record<string, unknown>): Registry[] {
  const scopeRegistries = Object.entries(recordIn(scopes)).map(([scope, setting]) => ({
    ...parseBunRegistry(setting),
    scope,
  }));
  return [parseBunRegistry(registry), ...scopeRegistries];
}

/** The setting is either a URL or `{ url, token }`. */
function parseBunRegistry(setting: unknown): Registry {
  const { url, token } = recordIn(setting);
  return { url: url ?? setting, token };
}

function renderNpmrcLines(registry: Registry): string[] {
  const [url] = listIn(registry.url).map(toNpmVariables);
  if (url === undefined) return [];
  // npm names the registry of a token as `//host/path/`, without a protocol.
  const tokenPrefix = url.replace(/^https?:/, '').replace(/\/$/, '');
  const tokenLines = listIn(registry.token).map(
    (token) => `${tokenPrefix}/:_authToken=${toNpmVariables(token)}`,
  );
  const { scope } = registry;
  if (scope === TOKEN_ONLY) return tokenLines;
  const key = scope === undefined ? 'registry' : `@${scope.replace(/^@/, '')}:registry`;
  return [`${key}=${url}`, ...tokenLines];
}

/** Rewrites Bun's `$NAME` and Yarn's `${NAME:-fallback}`, because npm knows only `${NAME}`. */
function toNpmVariables(text: string): string {
  const bareVariable = /^\$(\w+)$/;
  const variableWithFallback = /\$\{(\w+):?-([^}]*)\}/g;
  return text
    .replace(bareVariable, '${$1}')
    .replace(variableWithFallback, (_match, name: string, fallback: string) =>
      process.env[name] ? `\${${name}}` : fallback,
    );
}
