import { isTypeScript } from '../../trace/runtime-files.ts';
import { LIKELIHOOD } from './likelihood.ts';
import type { BorrowedPackage, Findings } from './walk.ts';

const COMPILERS = new Set([
  'typescript',
  'ts-node',
  'tsx',
  'esbuild-register',
  '@swc-node/register',
]);

/**
 * Many packages load a compiler when they meet TypeScript, as in a config or a migration. If the
 * app's code leads to no such file, they never do.
 */
export function withoutIdleCompilers({ borrowedPackages, reasons }: Findings): BorrowedPackage[] {
  if ([...reasons.keys()].some(isTypeScript)) return borrowedPackages;
  return borrowedPackages.filter(
    ({ name, reference: { packageName, likelihood } }) =>
      !COMPILERS.has(name) || packageName === undefined || likelihood === LIKELIHOOD.startUp,
  );
}
