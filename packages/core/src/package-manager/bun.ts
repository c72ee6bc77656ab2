import { join, resolve } from 'node:path';
import { parse, stringify, TomlError } from 'smol-toml';
import { brokenFile, type Source } from '../encoding/json.ts';
import { recordIn } from '../npm/manifest.ts';
import { readSettingsFile } from '../project/disk.ts';
import { flagsIf, toPlatformFlags, type Driver } from './driver.ts';
import {
  isDecidedByPlan,
  isExpandedByManager,
  readRcFile,
  listSettingsFolders,
} from './rc-files.ts';

export const bun: Driver = {
  name: 'bun',
  config({ project }) {
    return new Map([
      ...readRcFile('.npmrc', listSettingsFolders(project)),
      ['bunfig.toml', stringify({ telemetry: false, install: readBunSettings(project.root) })],
    ]);
  },
  commands({ options, frozen, foreignPlatform }) {
    const { ignoreScripts, networkConcurrency } = options;
    const args = [
      'install',
      ...flagsIf(frozen, '--frozen-lockfile'),
      // A hard link would let a hook or a script change Bun's cache.
      '--backend=copyfile',
      ...flagsIf(ignoreScripts, '--ignore-scripts'),
      ...flagsIf(networkConcurrency, `--network-concurrency=${networkConcurrency}`),
      ...toPlatformFlags(foreignPlatform),
      ...(options.args ?? []),
    ];
    return [{ file: 'bun', args }];
  },
};

/** Reads the `[install]` table of the project's bunfig.toml, adapted for use in another folder. */
export function readBunSettings(root: string): Record<string, unknown> {
  const source = readSettingsFile(join(root, 'bunfig.toml'));
  const installTable = source ? recordIn(parseToml(source).install) : {};
  // `security` names a scanner, which is a package of the project and is not in the other folder.
  const { security: _security, cafile, cache, ...otherSettings } = installTable;
  // `cache = "path"` is short for `cache = { dir = "path" }`.
  const { dir, ...cacheSettings } = typeof cache === 'string' ? { dir: cache } : recordIn(cache);
  return {
    ...Object.fromEntries(Object.entries(otherSettings).filter(([key]) => !isDecidedByPlan(key))),
    cafile: makeAbsolute(root, cafile),
    cache: { ...cacheSettings, dir: makeAbsolute(root, dir) },
  };
}

function parseToml(source: Source): Record<string, unknown> {
  try {
    return parse(source.text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The parser's own message quotes nearby lines, which may hold a token.
    throw brokenFile(source, 'invalid TOML', error.line);
  }
}

function makeAbsolute(root: string, path: unknown): unknown {
  return typeof path === 'string' && !isExpandedByManager(path) ? resolve(root, path) : path;
}
