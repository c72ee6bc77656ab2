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
  const targets = (by === 'either' ? (['require', 'import'] as const) : [by]).flatMap((one) =>
    ['module-sync', undefined].flatMap((more) => conditionalTargets(manifest, entry, one, more)),
  );
  return [...new Set(targets)];
}

/** The same under Node's usual conditions and one more. `browser` takes the place of `node`. */
export function conditionalTargets(
  manifest: Manifest,
  entry: string,
  by: 'require' | 'import' | 'either',
  condition: string | undefined,
): string[] {
  // With no name, no subpath is mistaken for the package's own.
  const fields: Parameters<typeof resolve>[0] = Object.assign(Object.create(null), {
    name: '',
    exports: manifest.exports,
    imports: manifest.imports,
  });
  const conditions = ['node-addons', ...(condition === undefined ? [] : [condition])];
  try {
    return (
      resolve(fields, entry, {
        require: by === 'require',
        browser: condition === 'browser',
        conditions,
      }) || []
    );
  } catch {
    // It throws for what is not exported.
    return [];
  }
}
