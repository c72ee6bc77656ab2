import { parseSync } from 'oxc-parser';
import { PackageSplitterError, scanLoads, type ScannedLoad } from '@package-splitter/core';

/** Finds the loads in a module's code. It needs a parser, so it is only imported on demand. */
export function findLoads(code: string, file: string | undefined): ScannedLoad[] {
  return scanLoads(parse(code, file), code).loads;
}

/** The bundler has accepted the code, as a module or else as CommonJS. */
function parse(code: string, file: string | undefined) {
  const options = { lang: 'jsx', preserveParens: false } as const;
  const asModule = parseSync('module', code, { ...options, sourceType: 'module' });
  if (asModule.errors.length === 0) return asModule.program;
  const asScript = parseSync('script', code, { ...options, sourceType: 'commonjs' });
  // After an error that it cannot pass, the parser gives an empty program.
  const read = [asScript, asModule].find(
    ({ errors, program }) => errors.length === 0 || program.body.length > 0,
  );
  if (read) return read.program;
  // webpack itself strips the types from TypeScript.
  const typed = parseSync('module', code, { ...options, lang: 'ts' });
  if (typed.errors.length === 0) return typed.program;
  throw new PackageSplitterError(
    'BUNDLER_UNSUPPORTED',
    `The bundler cannot tell what this file loads at run time, and it does not parse: ${asModule.errors[0]?.message}`,
    { file, hint: 'Have a loader compile it to standard JavaScript.' },
  );
}
