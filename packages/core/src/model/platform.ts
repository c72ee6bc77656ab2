import { listIn } from './manifest.ts';

/** A machine, in the words of a manifest's `os`, `cpu` and `libc` fields. */
export interface Platform {
  os: string;
  cpu: string;
  libc: string | undefined;
}

/** The machines that a package is made for. An empty list allows all. */
export interface PlatformLimits {
  os: string[];
  cpu: string[];
  libc: string[];
}

export function platformLimits(fields: Record<string, unknown>): PlatformLimits | undefined {
  if (!fields.os && !fields.cpu && !fields.libc) return undefined;
  return { os: listIn(fields.os), cpu: listIn(fields.cpu), libc: listIn(fields.libc) };
}

export function runsOn(limits: PlatformLimits | undefined, platform: Platform): boolean {
  if (!limits) return true;
  return (
    allows(limits.os, platform.os) &&
    allows(limits.cpu, platform.cpu) &&
    (platform.libc === undefined || allows(limits.libc, platform.libc))
  );
}

export function describePlatform({ os, cpu, libc }: Platform): string {
  return [os, cpu, libc].filter(Boolean).join('-');
}

function allows(list: string[], value: string): boolean {
  if (list.includes(`!${value}`)) return false;
  return list.includes(value) || list.every((item) => item === 'any' || item.startsWith('!'));
}
