import { InvalidArgumentError, Option } from 'commander';
import type { Options } from '@package-splitter/core';

const HELP = 'lambda-x64, lambda-arm64, or os-cpu[-libc] such as linux-arm64-musl';
const OPERATING_SYSTEM = /^(?:linux|darwin|win32|\w+bsd|aix|sunos|android)$/;
const CPUS = ['x64', 'arm64', 'arm', 'ia32', 'ppc64', 's390x', 'riscv64', 'loong64'];

export function createTargetOption(): Option {
  return new Option('--target <machine>', HELP).argParser(parseTarget);
}

function parseTarget(text: string): Options['target'] {
  if (text === 'lambda-x64' || text === 'lambda-arm64') return text;
  const [os = '', cpu = '', libc, ...extraParts] = text.split('-');
  const isMachine = OPERATING_SYSTEM.test(os) && CPUS.includes(cpu);
  const isValidLibc = libc === undefined || libc === 'glibc' || libc === 'musl';
  if (isMachine && isValidLibc && extraParts.length === 0) return { os, cpu, libc };
  throw new InvalidArgumentError(`Use ${HELP}.`);
}
