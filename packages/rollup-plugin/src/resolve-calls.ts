import type { OutputBundle, PluginContext } from 'rollup';
import { nameFirstFew, type Host } from '@package-splitter/core';
import { sourceFileOf } from './paths.ts';

/**
 * What `import.meta.resolve(` becomes in a format that has no `import.meta`: `undefined(`, or a
 * call to `resolve` on an empty object.
 */
const BROKEN_CALL = /\bundefined\(|\{\}\)?\.resolve\(/;

/**
 * Warns once of every `import.meta.resolve()` that the bundler has compiled to a call that throws.
 * This is not an error, because code for both formats may have the call on a branch that is not
 * taken.
 */
export function checkResolveCalls(context: PluginContext, emitted: OutputBundle, host: Host): void {
  const modules = Object.values(emitted).flatMap((file) =>
    file.type === 'chunk' ? Object.entries(file.modules) : [],
  );
  const files = modules
    .filter(([, { code }]) => BROKEN_CALL.test(code ?? ''))
    .filter(([id]) => context.getModuleInfo(id)?.code?.includes('import.meta.resolve'))
    .map(([id]) => sourceFileOf(id) ?? id);
  if (files.length === 0) return;
  host.warn({
    code: 'RESOLVE_BROKEN',
    message: `In ${nameFirstFew(files)}, the bundler has compiled import.meta.resolve() to a call that throws. Set output.format to 'es', or write createRequire(import.meta.url).resolve, or if the file is a library's, make the library external.`,
  });
}
