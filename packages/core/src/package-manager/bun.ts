import { resolve } from 'node:path';
import { tomlLibrary } from '../encoding/lazy-parsers.ts';
import { VENDOR_SCRIPT } from '../lockfile/bun/install-scripts.ts';
import { recordIn } from '../npm/manifest.ts';
import { readBunfig } from '../project/read-bunfig.ts';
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
    const bunfig = { telemetry: false, install: readBunSettings(project.root) };
    return new Map([
      ...readRcFile('.npmrc', listSettingsFolders(project)),
      ['bunfig.toml', tomlLibrary().stringify(bunfig)],
    ]);
  },
  // Of the artifact's scripts, this is the only one that belongs to the install.
  manifest({ installFiles }) {
    const postinstall = installFiles.manifest.scripts?.[VENDOR_SCRIPT];
    return postinstall === undefined ? {} : { scripts: { postinstall } };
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
  // `security` names a scanner, which is a package of the project and is not in the other folder.
  const { security: _security, cafile, cache, ...otherSettings } = readBunfig(root);
  // `cache = "path"` is short for `cache = { dir = "path" }`.
  const { dir, ...cacheSettings } = typeof cache === 'string' ? { dir: cache } : recordIn(cache);
  return {
    ...Object.fromEntries(Object.entries(otherSettings).filter(([key]) => !isDecidedByPlan(key))),
    cafile: makeAbsolute(root, cafile),
    cache: { ...cacheSettings, dir: makeAbsolute(root, dir) },
  };
}

function makeAbsolute(root: string, path: unknown): unknown {
  return typeof path === 'string' && !isExpandedByManager(path) ? resolve(root, path) : path;
}
