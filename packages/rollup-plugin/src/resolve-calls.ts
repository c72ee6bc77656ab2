import type { OutputBundle, PluginContext } from 'rollup';
import type { Host } from '@package-splitter/core';
import { fileOf } from './module-graph.ts';

/** What Rollup and Rolldown write for the call, in a format that has no `import.meta`. */
const BROKEN_CALL = /\bundefined\(|\{\}\)?\.resolve\(/;

/** It is no error, because code for both formats may have the call on a branch that is not taken. */
export function checkMetaResolve(context: PluginContext, emitted: OutputBundle, host: Host): void {
  const modules = Object.values(emitted).flatMap((file) =>
    file.type === 'chunk' ? Object.entries(file.modules) : [],
  );
  for (const [id, { code }] of modules) {
    if (!BROKEN_CALL.test(code ?? '')) continue;
    if (!context.getModuleInfo(id)?.code?.includes('import.meta.resolve')) continue;
    host.warn({
      code: 'RESOLVE_BROKEN',
      message: `In ${fileOf(id) ?? id}, the bundler has compiled import.meta.resolve() to a call that throws. Set output.format to 'es', or write createRequire(import.meta.url).resolve, or if this file is a library's, make the library external.`,
    });
  }
}
