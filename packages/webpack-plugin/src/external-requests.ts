import type { ExternalModule } from 'webpack';
import { packageNameOf, type Host } from '@package-splitter/core';

/** The external types whose request goes to Node's `require` or `import`. */
const LOADING_TYPE = /^(?:(?:node-)?commonjs|module$|import$|module-import$|umd)/;
/** With a type such as `var` the request is code, which may load a package: `require("pg")`. */
const LOAD_IN_CODE = /\b(?:require|import)\(\s*(["'`])([^"'`]+)\1\s*\)/g;

/** A module that the bundler's `externals` option leaves out of the bundle. */
export interface DeclaredExternal {
  /** How the bundle gets the module, such as `commonjs` or `var`. */
  externalType: string;
  /** What the config says that the module stands for. */
  request: ExternalModule['request'];
  /** What the source asked for. */
  userRequest: string;
}

/** What an external asks Node to load. Warns if it reads a package's name as a global variable. */
export function findRequests(external: DeclaredExternal, host: Host): string[] {
  const { externalType, userRequest } = external;
  const target = targetOf(external);
  if (target === undefined) return [];
  if (LOADING_TYPE.test(externalType)) return [target];

  if (externalType === 'var' && target === userRequest && packageNameOf(target)) {
    host.warn({
      code: 'GLOBAL_EXTERNAL',
      message: `webpack reads the external "${target}" from a global variable, so no package ships for it. If it is a package, set externalsType to 'commonjs' or 'module'.`,
    });
  }
  return [...target.matchAll(LOAD_IN_CODE)].flatMap((match) => match[2] ?? []);
}

/** Whether an external of this type is loaded by `import` rather than by `require`. */
export function isLoadedByImport(externalType: string): boolean {
  return /^(?:module|import|promise)/.test(externalType);
}

/** A request is a string, an array, or an object that holds either of those for each type. */
function targetOf({ request, externalType }: DeclaredExternal): string | undefined {
  const typeKey = externalType.startsWith('umd') ? 'commonjs2' : externalType;
  const target = typeof request === 'string' || Array.isArray(request) ? request : request[typeKey];
  // In an array, the items after the first are property names.
  return [target ?? []].flat()[0];
}
