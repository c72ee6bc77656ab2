import { resolve } from 'node:path';
import { dump } from 'js-yaml';
import { parseYaml } from '../encoding/yaml.ts';
import { recordIn } from '../npm/manifest.ts';
import type { InstallRequest } from './driver.ts';

/** How to reach registries, and where downloads are kept: pnpm's and Yarn's names for those. */
const CONNECTION =
  /registr|proxy|^(?:npm(?!Publish)|http|network|fetch|unsafeHttp|ca$|ca[fF]ile|cert|key|(?:enable)?[sS]trictSsl|localAddress|maxsockets|(?:store|cache|state)Dir|globalFolder|yarnPath|enable(?:Telemetry|Mirror|Network|OfflineMode)|offline|preferOffline|gitShallowHosts|scriptShell|shellEmulator)/i;
const PATH = /(?:Dir|Folder|Path|cafile)$/i;

/**
 * The shipped settings file `name`, with what an install here needs besides: those of the
 * project's settings that reach the registry, and `forced` ones.
 */
export function installSettings(
  { installFiles }: InstallRequest,
  name: string,
  sources: { folder: string; settings: Record<string, unknown> }[],
  forced: Record<string, unknown>,
): [string, string] {
  const text = String(installFiles.files.get(name) ?? '');
  const [shipped] = parseYaml({
    file: name,
    text,
    code: 'CONFIG_INVALID',
    hint: 'Report this as a bug.',
  });
  const connection = sources.flatMap(({ folder, settings }) =>
    Object.entries(settings)
      .filter(([key]) => CONNECTION.test(key))
      .map(([key, value]) => {
        const isPath = PATH.test(key) && typeof value === 'string' && !/^[~$]/.test(value);
        return [key, isPath ? resolve(folder, value) : value] as const;
      }),
  );
  return [
    name,
    dump({ ...Object.fromEntries(connection), ...recordIn(shipped), ...forced }, { lineWidth: -1 }),
  ];
}
