import type { Options } from '@package-splitter/core';
import type { Service } from '../framework/types.ts';

/** The platform to ship native packages for. `architecture` defaults to the provider's. */
export function targetOf({ provider }: Service, architecture?: string): Options['target'] {
  if (provider.name !== 'aws') return { os: 'linux', cpu: 'x64', libc: 'glibc' };
  return (architecture ?? provider.architecture) === 'arm64' ? 'lambda-arm64' : 'lambda-x64';
}
