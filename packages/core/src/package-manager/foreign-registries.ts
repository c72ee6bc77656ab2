import { join } from 'node:path';
import { listIn, recordIn, stringsIn } from '../npm/manifest.ts';
import type { Project } from '../project/project.ts';
import { readBunSettings } from './bun.ts';
import { readRcLines, settingsFolders } from './rc-files.ts';
import { yarnSettings } from './yarn-berry.ts';

interface Registry {
  /** `undefined` for the default registry; empty where this only gives a registry's token. */
  scope?: string | undefined;
  url: unknown;
  token?: unknown;
}

/**
 * The registries that another manager's files name, as .npmrc lines. Without them npm would look
 * for a private package on the public registry.
 */
export function foreignRegistryLines(project: Project): string[] {
  const registries = {
    npm: () => [],
    'yarn-classic': () => yarnClassicRegistries(project),
    'yarn-berry': () => yarnSettings(project).flatMap(({ settings }) => berryRegistries(settings)),
    pnpm: () => pnpmRegistries(project.repository.settings('pnpm-workspace.yaml')),
    bun: () => bunRegistries(readBunSettings(project.root)),
  }[project.lockedBy]();
  return registries.flatMap(({ scope, url, token }: Registry) => {
    const [address] = listIn(url).map(npmVariables);
    if (address === undefined) return [];
    const setting = scope === undefined ? 'registry' : `@${scope.replace(/^@/, '')}:registry`;
    const host = address.replace(/^https?:|\/$/g, '');
    return [
      ...(scope === '' ? [] : [`${setting}=${address}`]),
      ...listIn(token).map((one) => `${host}/:_authToken=${npmVariables(one)}`),
    ];
  });
}

function yarnClassicRegistries(project: Project): Registry[] {
  return settingsFolders(project, { inherited: true }).flatMap((folder) =>
    readRcLines(join(folder, '.yarnrc')).flatMap((line) => {
      const [, scope, url] = /^"?(?:(@[^:]+):)?registry"?:? +"?([^\s"]+)/.exec(line) ?? [];
      return url === undefined ? [] : { scope, url };
    }),
  );
}

function berryRegistries(settings: Record<string, unknown>): Registry[] {
  const entry = (fields: unknown) => ({
    url: recordIn(fields).npmRegistryServer,
    token: recordIn(fields).npmAuthToken,
  });
  return [
    entry(settings),
    ...Object.entries(recordIn(settings.npmScopes)).map(([scope, fields]) => ({
      ...entry(fields),
      scope,
    })),
    ...Object.entries(recordIn(settings.npmRegistries)).map(([url, fields]) => ({
      ...entry(fields),
      url,
      scope: '',
    })),
  ];
}

function pnpmRegistries({ registry, registries }: Record<string, unknown>): Registry[] {
  const named = Object.entries(stringsIn(registries) ?? {});
  return [
    { url: registry },
    ...named.map(([scope, url]) => ({ scope: scope === 'default' ? undefined : scope, url })),
  ];
}

function bunRegistries({ registry, scopes }: Record<string, unknown>): Registry[] {
  const entry = (value: unknown) => ({
    url: recordIn(value).url ?? value,
    token: recordIn(value).token,
  });
  return [
    entry(registry),
    ...Object.entries(recordIn(scopes)).map(([scope, value]) => ({ ...entry(value), scope })),
  ];
}

/** Yarn has `${NAME:-fallback}` and Bun has `$NAME`, where npm has only `${NAME}`. */
function npmVariables(text: string): string {
  return text
    .replace(/^\$(\w+)$/, '${$1}')
    .replace(/\$\{(\w+):?-([^}]*)\}/g, (_, name: string, fallback: string) =>
      process.env[name] ? `\${${name}}` : fallback,
    );
}
