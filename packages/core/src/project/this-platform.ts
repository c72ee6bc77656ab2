import { parseArgs } from 'node:util';
import { familySync } from 'detect-libc';
import { lazy } from '../control/memoize.ts';
import { describePlatform, type Platform } from '../npm/platform.ts';
import type { Settings } from '../options/settings.ts';

export const thisPlatform = lazy((): Platform => ({
  os: process.platform,
  cpu: process.arch,
  libc: familySync() ?? undefined,
}));

export function isThisPlatform(platform: Platform): boolean {
  return describePlatform(platform) === describePlatform(thisPlatform());
}

/** The machine that an artifact is for: by `target`, else by the manager's own arguments, else this one. */
export function targetPlatform({ target, packagerOptions: { args = [] } }: Settings): Platform {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args: [...args],
    strict: false,
    options: { os: text, cpu: text, libc: text },
  });
  const given = (field: keyof Platform): string | undefined =>
    [target[field], values[field], thisPlatform()[field]].find(
      (value) => typeof value === 'string',
    );
  const os = given('os') ?? '';
  return {
    os,
    cpu: given('cpu') ?? '',
    libc: os === 'linux' ? (given('libc') ?? 'glibc') : undefined,
  };
}
