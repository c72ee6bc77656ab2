import Module, { type ResolveFnOutput, type ResolveHook } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findLineIn, urlToPath } from './caller.ts';
import { fieldOf, observe, replaceMethod, stringsIn } from './intercept.ts';
import { isInProject, log, logCall } from './log.ts';

/** The codes of a failed `import` that another set of files, or another manifest, could mend. */
const IMPORT_FAILURES = ['ERR_MODULE_NOT_FOUND', 'ERR_PACKAGE_IMPORT_NOT_DEFINED'];
const IMPORT_FAILURE_MESSAGE = /^Cannot find (?:module|package) '(.+)' imported from (.+)/;

export function watchLoads(): void {
  watchRequire();
  const registerHooks: unknown = Reflect.get(Module, 'registerHooks');
  if (typeof registerHooks === 'function') {
    registerHooks({ resolve: resolveOnThisThread });
    return;
  }
  watchImportsBelowRequire();
  // Before Node 22.15, hooks run only on a thread of their own, which loads this script again.
  // A command may also start a Node that has no hooks at all.
  if (typeof Module.register === 'function') Module.register(pathToFileURL(__filename));
}

export const resolveOnHooksThread: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL } = context;
  try {
    return noteImport(await nextResolve(specifier, context), parentURL);
  } catch (error) {
    noteFailedImport(error, specifier, parentURL);
    throw error;
  }
};

function resolveOnThisThread(
  specifier: string,
  context: { parentURL?: string },
  nextResolve: (specifier: string, context: object) => ResolveFnOutput,
): ResolveFnOutput {
  const { parentURL } = context;
  try {
    return noteImport(nextResolve(specifier, context), parentURL);
  } catch (error) {
    noteFailedImport(error, specifier, parentURL);
    throw error;
  }
}

/** `require` and `require.resolve` both ask this method, once for all the paths that they try. */
function watchRequire(): void {
  replaceMethod(Module, '_resolveFilename', ([request, parent, , options], callOriginal) => {
    const [from] = stringsIn(fieldOf(parent, 'filename'));
    try {
      const file = callOriginal();
      observe(() => noteLoad(String(file), from));
      return file;
    } catch (error) {
      observe(() => {
        const givenPaths = fieldOf(options, 'paths');
        const paths = givenPaths ? stringsIn(givenPaths).map((path) => resolve(path)) : undefined;
        log({ action: 'require', subject: String(request), from, line: findLineIn(from), paths });
      });
      throw error;
    }
  });
}

/** The imports of an ES module that is loaded by `require` pass no hook on another thread. */
function watchImportsBelowRequire(): void {
  replaceMethod(Module, '_load', (_, callOriginal) => {
    try {
      return callOriginal();
    } catch (error) {
      observe(() => {
        const message = String(fieldOf(error, 'message'));
        const [, subject, from] = IMPORT_FAILURE_MESSAGE.exec(message) ?? [];
        if (subject && from) log({ action: 'import', subject, from: urlToPath(from) ?? from });
      });
      throw error;
    }
  });
}

function noteImport(resolution: ResolveFnOutput, parentUrl: string | undefined): ResolveFnOutput {
  observe(() => noteLoad(urlToPath(resolution.url), urlToPath(parentUrl)));
  return resolution;
}

function noteFailedImport(error: unknown, subject: string, parentUrl: string | undefined): void {
  observe(() => {
    if (!IMPORT_FAILURES.includes(String(fieldOf(error, 'code')))) return;
    log({ action: 'import', subject: urlToPath(subject) ?? subject, from: urlToPath(parentUrl) });
  });
}

/** A file with no importer is the one that the command itself starts. */
function noteLoad(file: string | undefined, from: string | undefined): void {
  if (!file || !from || !isAbsolute(file) || !isInProject(file)) return;
  logCall({ action: 'reach', subject: file }, { from, line: findLineIn(from) });
}
