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

/** Node's names for them. */
export const OPERATING_SYSTEMS =
  'aix android darwin freebsd linux netbsd openbsd openharmony sunos win32'.split(' ');
export const PROCESSORS = 'arm arm64 ia32 loong64 mips64el ppc64 riscv64 s390x x64'.split(' ');

const OS_WORDS = new Map([
  ...OPERATING_SYSTEMS.map((os) => [os, os] as const),
  ['linuxmusl', 'linux'],
  ['macos', 'darwin'],
  ['windows', 'win32'],
]);
const CPU_WORDS = new Map([
  ...PROCESSORS.map((cpu) => [cpu, cpu] as const),
  ['aarch64', 'arm64'],
  ['amd64', 'x64'],
]);

/** The platform that a name such as `@img/sharp-linux-arm64` speaks of, for when nothing else does. */
export function platformInName(name: string): PlatformLimits | undefined {
  const words = name.split(/[/-]/);
  const os = words.flatMap((word) => OS_WORDS.get(word) ?? []);
  const cpu = words.flatMap((word) => CPU_WORDS.get(word) ?? []);
  const libc = /musl/.test(name)
    ? ['musl']
    : /-(?:gnu|glibc)/.test(name) && os[0] === 'linux'
      ? ['glibc']
      : [];
  return os.length > 0 ? { os, cpu, libc } : undefined;
}

/** Whether a package's name says that it holds the native code for just this platform. */
export function isNamedFor(name: string, platform: Platform): boolean {
  const limits = platformInName(name);
  return limits !== undefined && limits.cpu.length > 0 && runsOn(limits, platform);
}
