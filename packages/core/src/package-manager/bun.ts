import { join, resolve } from 'node:path';
import { parse, stringify, TomlError } from 'smol-toml';
import { brokenFile } from '../encoding/json.ts';
import { recordIn } from '../npm/manifest.ts';
import { readText } from '../project/disk.ts';
import { platformFlags, when, type Driver } from './driver.ts';
import { readRcFile, settingsFolders, steersInstall } from './rc-files.ts';

export const bun: Driver = {
  name: 'bun',
  config: ({ project }) =>
    new Map([
      ...readRcFile('.npmrc', settingsFolders(project)),
      ['bunfig.toml', stringify({ telemetry: false, install: readBunSettings(project.root) })],
    ]),
  commands: ({ options, frozen, foreign }) => [
    {
      file: 'bun',
      args: [
        'install',
        ...when(frozen, '--frozen-lockfile'),
        // A hard link would let a hook or a script change Bun's cache.
        '--backend=copyfile',
        ...when(options.ignoreScripts, '--ignore-scripts'),
        ...when(options.networkConcurrency, `--network-concurrency=${options.networkConcurrency}`),
        ...platformFlags(foreign),
        ...(options.args ?? []),
      ],
    },
  ],
};

/** The `[install]` table of the project's bunfig.toml, made to work from another folder. */
export function readBunSettings(root: string): Record<string, unknown> {
  const file = join(root, 'bunfig.toml');
  const text = readText(file) ?? '';
  const rebase = (value: unknown): unknown =>
    typeof value === 'string' && !/^[~$]/.test(value) ? resolve(root, value) : value;
  try {
    // A security scanner is a package of the project, which is not there.
    const { security: _security, cafile, cache, ...rest } = recordIn(parse(text).install);
    const { dir, ...cacheSettings } = typeof cache === 'string' ? { dir: cache } : recordIn(cache);
    const kept = Object.entries(rest).filter(([key]) => !steersInstall(key));
    return {
      ...Object.fromEntries(kept),
      cafile: rebase(cafile),
      cache: { ...cacheSettings, dir: rebase(dir) },
    };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The parser's own message quotes nearby lines, which may hold a token.
    throw brokenFile(
      { file, text, code: 'CONFIG_INVALID', hint: 'Correct the file.' },
      'invalid TOML',
      error.line,
    );
  }
}
