// Loads a TypeScript config, with the meaning that ts-node would give it.
import { dirname } from 'node:path';
import { lib } from '../lib.ts';

const NAMESPACE_IMPORT = /^([ \t]*)import\s*\*\s*as\s+([\w$]+)\s+from\s*(["'][^"'\n]+["'])/gm;

export async function importTypeScript(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // If jiti transpiled this package for the config, that copy would have an empty `lib` of its own.
  const virtualModules = { 'package-splitter/serverless': { lib, default: { lib } } };
  // Each service of a composed deployment needs a config that was evaluated for it.
  const options = { virtualModules, interopDefault: false, moduleCache: false };
  const jiti = createJiti(file, options);
  if (await hasModuleInterop(file)) return jiti.import(file);
  return createJiti(file, {
    ...options,
    // The cache knows a file by its text alone, and not by how it was transformed.
    fsCache: false,
    transform: (input) => ({
      code: jiti.transform({ ...input, source: requireNamespaces(input.source) }),
    }),
  }).import(file);
}

/** Without `esModuleInterop`, `import * as f` is a plain `require`, and so `f` can be called. */
function requireNamespaces(source: string): string {
  return source.replace(NAMESPACE_IMPORT, '$1import $2 = require($3)');
}

/** With no tsconfig.json, ts-node turns the option on. */
async function hasModuleInterop(file: string): Promise<boolean> {
  const { getTsconfig } = await import('get-tsconfig');
  try {
    const tsconfig = getTsconfig(dirname(file));
    return tsconfig === null || tsconfig.config.compilerOptions?.esModuleInterop === true;
  } catch {
    // A base that is not installed is for the compile to report, if it reads this tsconfig.json.
    return true;
  }
}
