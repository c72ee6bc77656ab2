import { resolve } from 'node:path';
import { dump } from 'js-yaml';
import { parseYaml } from '../encoding/yaml.ts';
import { recordIn } from '../npm/manifest.ts';
import type { InstallRequest } from './driver.ts';
import { isExpandedByManager } from './rc-files.ts';

/** The settings of pnpm and Yarn that say how to reach registries and where to keep downloads. */
const CONNECTION_SETTINGS = [
  // Registries and their credentials, such as `npmScopes` and `npmAuthToken`.
  /registr/i,
  /^npm(?!Publish)/i,
  // The network.
  /proxy/i,
  /^(?:http|network|fetch|unsafeHttp|localAddress|maxsockets|gitShallowHosts)/i,
  /^(?:offline|preferOffline|enableNetwork|enableOfflineMode|enableTelemetry)/i,
  // TLS.
  /^(?:ca$|caFile|cert|key|strictSsl|enableStrictSsl)/i,
  // Stores and caches.
  /^(?:storeDir|cacheDir|stateDir|globalFolder|enableMirror)/i,
  // The programs that run the install.
  /^(?:yarnPath|scriptShell|shellEmulator)/i,
];

const PATH_SETTING = /(?:Dir|Folder|Path|cafile)$/i;

/** The content of one of the project's YAML settings files, and the folder that the file is in. */
export interface FolderSettings {
  folder: string;
  settings: Record<string, unknown>;
}

/**
 * Renders the YAML settings file for an install on this machine. It has three layers, of which the
 * later ones win: the project's connection settings, the artifact's own `fileName`, and
 * `forcedSettings`.
 */
export function renderYamlSettings(
  { installFiles }: InstallRequest,
  fileName: string,
  projectSettings: FolderSettings[],
  forcedSettings: Record<string, unknown>,
): string {
  const [artifactSettings] = parseYaml({
    file: fileName,
    text: String(installFiles.files.get(fileName) ?? ''),
    code: 'CONFIG_INVALID',
    hint: 'Report this as a bug.',
  });
  const connectionSettings = Object.fromEntries(projectSettings.flatMap(pickConnectionSettings));
  const settings = { ...connectionSettings, ...recordIn(artifactSettings), ...forcedSettings };
  return dump(settings, { lineWidth: -1 });
}

/** Relative paths are made absolute, because the install runs in another folder. */
function pickConnectionSettings({ folder, settings }: FolderSettings): [string, unknown][] {
  return Object.entries(settings)
    .filter(([key]) => CONNECTION_SETTINGS.some((pattern) => pattern.test(key)))
    .map(([key, value]) => {
      const isLiteralPath =
        PATH_SETTING.test(key) && typeof value === 'string' && !isExpandedByManager(value);
      return [key, isLiteralPath ? resolve(folder, value) : value];
    });
}
