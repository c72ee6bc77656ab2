import { resolve } from 'resolve.exports';
import type { Manifest } from './manifest.ts';

/**
 * What `exports` gives for `./subpath`, or `imports` for `#name`, under each set of conditions that a
 * supported Node may use. Node 20.18 and 22.9 do not know `module-sync`, and later ones do.
 */
export function exportedTargets(
  manifest: Manifest,
  entry: string,
  by: 'require' | 'import' | 'either',
): string[] {
  // With no name, no subpath is mistaken for the package's own.
  const fields: Parameters<typeof resolve>[0] = Object.assign(Object.create(null), {
    name: '',
    exports: manifest.exports,
    imports: manifest.imports,
  });
  const targets = (by === 'either' ? [true, false] : [by === 'require']).flatMap((require) =>
    [['node-addons', 'module-sync'], ['node-addons']].flatMap((conditions) => {
      try {
        return resolve(fields, entry, { require, conditions }) || [];
      } catch {
        // It throws for what is not exported.
        return [];
      }
    }),
  );
  return [...new Set(targets)];
}
