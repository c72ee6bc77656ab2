import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isRecord } from '@package-splitter/core';
import type { ServiceConfig } from '../config/service-config.ts';
import type { Session } from '../framework/session.ts';
import {
  parseHandlerAsLambda,
  parseHandlerByLastDot,
  type HandlerName,
} from '../lambda/handler-name.ts';
import { findHandlerFile, isScriptFile } from './handler-file.ts';

/** The source of a handler. */
export interface HandlerEntry {
  /** Its path without an extension, such as `src/a`. */
  name: string;
  /** Such as `./src/a.ts`. */
  file: string;
  exportPath: string;
  /** Set if the handler names this folder, and not the file in it. */
  folder?: string;
}

/**
 * The ways to read a handler, the likeliest first. A name that Lambda cannot load may still run
 * locally or under a wrapper, so it is refused only once it is known how the function is deployed.
 */
export function listHandlerNames(handler: string, isForLambda: boolean): HandlerName[] {
  const [asLambda, byLastDot] = [parseHandlerAsLambda(handler), parseHandlerByLastDot(handler)];
  if (asLambda === undefined || byLastDot === undefined) return [];
  if (asLambda.path === byLastDot.path) return [asLambda];
  return isForLambda ? [asLambda, byLastDot] : [byLastDot, asLambda];
}

export function findHandlerEntry(
  session: Session,
  config: ServiceConfig,
  names: HandlerName[],
): HandlerEntry | undefined {
  let otherEntry: HandlerEntry | undefined;
  for (const { path, exportPath } of names) {
    const file = findHandlerFile(session, config, path);
    if (file !== undefined && isScriptFile(file)) return { name: path, file, exportPath };
    for (const name of listModulesOfFolder(session.serverless.serviceDir, path)) {
      const fileInFolder = findHandlerFile(session, config, name);
      if (fileInFolder !== undefined && isScriptFile(fileInFolder))
        return { name, file: fileInFolder, exportPath, folder: path };
    }
    // A loader may compile any kind of file, but it is more likely data that has the same name.
    if (file !== undefined) otherEntry ??= { name: path, file, exportPath };
  }
  return otherEntry;
}

/** What `require` tries in a folder: the `main` of its package.json, and then its index. */
function listModulesOfFolder(serviceDir: string, folder: string): string[] {
  const main = readMain(join(serviceDir, folder, 'package.json'))?.replace(/\.[cm]?js$/, '');
  const names = main === undefined ? ['index'] : [main, `${main}/index`, 'index'];
  return names.map((name) => posix.join(folder, name));
}

function readMain(manifestFile: string): string | undefined {
  if (!existsSync(manifestFile)) return undefined;
  try {
    const manifest: unknown = JSON.parse(readFileSync(manifestFile, 'utf8'));
    return isRecord(manifest) && typeof manifest.main === 'string' ? manifest.main : undefined;
  } catch {
    // Whatever loads the folder's scripts reports the damaged file.
    return undefined;
  }
}
