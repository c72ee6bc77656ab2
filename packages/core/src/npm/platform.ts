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

/** The limits in a manifest or a lockfile entry; `undefined` where it sets none. */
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

/** Such as `linux-arm64-glibc`. */
export function describePlatform({ os, cpu, libc }: Platform): string {
  return [os, cpu, libc].filter(Boolean).join('-');
}

/** A list allows the names in it, or, if it has only exclusions such as `!win32`, all others. */
function allows(list: string[], name: string): boolean {
  if (list.includes(`!${name}`)) return false;
  return list.includes(name) || list.every((entry) => entry === 'any' || entry.startsWith('!'));
}

/** Operating systems, as `process.platform` names them. */
export const OPERATING_SYSTEMS =
  'aix android darwin freebsd linux netbsd openbsd openharmony sunos win32'.split(' ');
/** Processors, as `process.arch` names them. */
export const PROCESSORS = 'arm arm64 ia32 loong64 mips64el ppc64 riscv64 s390x x64'.split(' ');

/** The words that package names use for a platform, each with Node's name for it. */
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

/**
 * The platform that a package's name suggests, as `@img/sharp-linux-arm64` does. This is a guess,
 * for when neither the lockfile nor an installed manifest gives the limits.
 */
export function platformInName(name: string): PlatformLimits | undefined {
  const words = name.split(/[/-]/);
  const os = words.flatMap((word) => OS_WORDS.get(word) ?? []);
  if (os.length === 0) return undefined;
  const cpu = words.flatMap((word) => CPU_WORDS.get(word) ?? []);
  return { os, cpu, libc: libcInName(name, os[0]) };
}

function libcInName(name: string, os: string | undefined): string[] {
  if (name.includes('musl')) return ['musl'];
  // Outside Linux, `-gnu` names a toolchain and not a C library, as in `win32-x64-gnu`.
  return os === 'linux' && /-(?:gnu|glibc)/.test(name) ? ['glibc'] : [];
}

/** Whether a package's name says that it holds the native code for just this platform. */
export function isNamedFor(name: string, platform: Platform): boolean {
  const limits = platformInName(name);
  return limits !== undefined && limits.cpu.length > 0 && runsOn(limits, platform);
}
