import { posix } from 'node:path';
import { findModule, findScript, type Runtime } from '../lambda/find-module.ts';
import { judgeCommonJsExport, judgeEsModuleExport } from '../lambda/handler-export.ts';
import { parseHandlerAsLambda, parseHandlerByLastDot } from '../lambda/handler-name.ts';
import { isEsModule, readText, type ZipContents } from '../lambda/zip-contents.ts';

/** Where Lambda unpacks the zip. */
const TASK_ROOT = /^\/var\/task\//;

/** Why Lambda could not load a handler. */
export interface HandlerFault {
  /**
   * - `missing`: the zip lacks the module, which a layer could still supply.
   * - `unseen`: the export's name is nowhere in the module, which could still get it elsewhere.
   * - `certain`: nothing could make up for it.
   */
  kind: 'missing' | 'unseen' | 'certain';
  problem: string;
  hint: string;
}

/** Looks for a handler in a zip in the way that Lambda's runtime will. */
export async function findHandlerFault(
  zip: ZipContents,
  handler: string,
  runtime: Runtime,
): Promise<HandlerFault | undefined> {
  const name = parseHandlerAsLambda(handler);
  if (name === undefined || handler.includes('..')) return describeMalformedName();
  const path = posix.normalize(name.path).replace(TASK_ROOT, '');
  // Any other absolute path leads into a layer or into the runtime.
  if (posix.isAbsolute(path)) return undefined;

  const lookup = await findModule(zip, path, runtime);
  if (lookup.result === 'package') return undefined;
  if (lookup.result === 'file') return findExportFault(zip, lookup.file, name.exportPath, runtime);
  const dottedName = describeDottedName(zip, handler, path);
  if (dottedName) return dottedName;
  return lookup.result === 'folder' ? describeFolder(path) : describeMissingModule(path);
}

async function findExportFault(
  zip: ZipContents,
  file: string,
  exportPath: string,
  { nodeMajor }: Runtime,
): Promise<HandlerFault | undefined> {
  const [name = ''] = exportPath.split('.');
  const code = await readText(zip, file);
  const verdict = (await isEsModule(zip, file))
    ? await judgeEsModuleExport(code, name, nodeMajor)
    : judgeCommonJsExport(code, name);
  if (verdict === 'possible') return undefined;
  const hint = 'Correct the handler, or export a function of that name.';
  if (verdict === 'absent')
    return { kind: 'certain', problem: `${file} does not export "${name}"`, hint };
  return { kind: 'unseen', problem: `${file} does not mention "${name}"`, hint };
}

function describeMalformedName(): HandlerFault {
  return {
    kind: 'certain',
    problem: 'Lambda refuses a name that has ".." in it, or no export',
    hint: "Write it as file.export, with a file inside the service's folder. That file may pass on the export of one outside.",
  };
}

/** A file such as `users.controller.js` runs under `invoke local`, but never on Lambda. */
function describeDottedName(
  zip: ZipContents,
  handler: string,
  path: string,
): HandlerFault | undefined {
  const intendedPath = posix.normalize(parseHandlerByLastDot(handler)?.path ?? path);
  const file = findScript(zip, intendedPath);
  if (intendedPath === path || file === undefined) return undefined;
  return {
    kind: 'certain',
    problem: `Lambda ends the file's name at the first dot, so it looks for ${path} and not for ${file}`,
    hint: 'Rename the file, so that its only dot is that of its extension.',
  };
}

function describeFolder(path: string): HandlerFault {
  return {
    kind: 'certain',
    problem: `this runtime takes the folder ${path}/ for the module, and cannot load that`,
    hint: `Give the handler's file a name that no folder beside it has, or name a file inside, as in ${path}/index.handler.`,
  };
}

function describeMissingModule(path: string): HandlerFault {
  return {
    kind: 'missing',
    problem: `its zip has no ${path}.js, .mjs or .cjs`,
    hint: "With webpack, set `entry` to the `lib.entries` of 'package-splitter/serverless', and output.filename to '[name].js'. Also look at `exclude`, and at plugins that change handlers or zips.",
  };
}
