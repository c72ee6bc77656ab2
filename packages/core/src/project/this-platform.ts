import { parseArgs } from 'node:util';
import { familySync } from 'detect-libc';
import { lazy } from '../control/memoize.ts';
import { describePlatform, type Platform } from '../npm/platform.ts';
import type { Settings } from '../options/settings.ts';

/** The platform of the machine that runs the build. */
export const thisPlatform = lazy((): Platform => ({
  os: process.platform,
  cpu: process.arch,
  libc: familySync() ?? undefined,
}));

export function isThisPlatform(platform: Platform): boolean {
  return describePlatform(platform) === describePlatform(thisPlatform());
}

/**
 * The platform that an artifact is for. Each field comes from the `target` option, else from a flag
 * such as `--cpu=arm64` in `packagerOptions.args`, else from this machine.
 */
export function targetPlatformOf({ target, packagerOptions }: Settings): Platform {
  const flags = parsePlatformFlags(packagerOptions.args ?? []);
  // A flag that is given without a value is parsed as `true`, so only strings count.
  const chooseField = (field: keyof Platform): string | undefined =>
    [target[field], flags[field], thisPlatform()[field]].find(
      (choice) => typeof choice === 'string',
    );
  const os = chooseField('os') ?? '';
  return {
    os,
    cpu: chooseField('cpu') ?? '',
    libc: os === 'linux' ? (chooseField('libc') ?? 'glibc') : undefined,
  };
}

function parsePlatformFlags(args: readonly string[]): Partial<Record<keyof Platform, unknown>> {
  const { values } = parseArgs({
    args: [...args],
    strict: false,
    options: { os: { type: 'string' }, cpu: { type: 'string' }, libc: { type: 'string' } },
  });
  return values;
}
