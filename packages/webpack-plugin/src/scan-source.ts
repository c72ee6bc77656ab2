// This file loads a parser, so a webpack build imports it only on demand.
import { parseSync, type Program } from 'oxc-parser';
import { PackageSplitterError, scanLoads, type ScannedLoad } from '@package-splitter/core';

const PARSER_OPTIONS = { lang: 'jsx', preserveParens: false } as const;

/** Finds the loads in a module's code. `file` is only for the error if the code does not parse. */
export function scanSource(code: string, file: string | undefined): ScannedLoad[] {
  return scanLoads(parse(code, file), code).loads;
}

/** The bundler has accepted the code, but we do not know in which syntax, so each is tried. */
function parse(code: string, file: string | undefined): Program {
  const asModule = parseSync('module', code, { ...PARSER_OPTIONS, sourceType: 'module' });
  if (asModule.errors.length === 0) return asModule.program;

  const asScript = parseSync('script', code, { ...PARSER_OPTIONS, sourceType: 'commonjs' });
  // The parser gives an empty program after an error that it cannot recover from.
  const usableResult = [asScript, asModule].find(
    ({ errors, program }) => errors.length === 0 || program.body.length > 0,
  );
  if (usableResult) return usableResult.program;

  // webpack strips the types from TypeScript by itself, so the code may still have them.
  const asTypeScript = parseSync('module', code, { ...PARSER_OPTIONS, lang: 'ts' });
  if (asTypeScript.errors.length === 0) return asTypeScript.program;

  throw new PackageSplitterError(
    'BUNDLER_UNSUPPORTED',
    `The bundler cannot tell what this file loads at run time, and it does not parse: ${asModule.errors[0]?.message}`,
    { file, hint: 'Have a loader compile it to standard JavaScript.' },
  );
}
