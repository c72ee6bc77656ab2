// Checks each function that we have packed as it will be deployed.
import { existsSync } from 'node:fs';
import { memoize, PackageSplitterError, shortList } from '@package-splitter/core';
import { nodeMajorOf } from '../lambda/handler-name.ts';
import { readZipContents, type ZipContents } from '../lambda/zip-contents.ts';
import type { Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';
import type { NodeFunction } from '../prepare/node-functions.ts';
import { findHandlerFault, type HandlerFault } from './check-handler.ts';
import { readDeployedFunction, type DeployedFunction } from './deployed-function.ts';
import { findMissingPackages } from './missing-externals.ts';

type ZipReaders = Record<'readZip' | 'readLayer', (file: string) => Promise<ZipContents>>;

export async function verifyFunctions(build: Build): Promise<void> {
  const { session, config, groups } = build;
  if (session.serverless.service.provider.name !== 'aws') return;
  const missingPackages = new Set<string>();
  const readLayer = memoize(readZipContents);
  for (const group of groups) {
    if ((group.options.verify ?? config.options.verify) === false) continue;
    // The functions of a group share a zip. It is forgotten afterwards, since zips are large.
    const readZip = memoize(readZipContents);
    for (const nodeFunction of group.functions) {
      const names = await verifyFunction(build, group, nodeFunction, { readZip, readLayer });
      for (const name of names) missingPackages.add(name);
    }
  }
  if (missingPackages.size === 0) return;
  session.host.warn({
    code: 'EXTERNAL_NOT_SHIPPED',
    message:
      `The bundle loads ${shortList([...missingPackages])}, which no zip or layer holds. ` +
      'Set custom.webpack.includeModules to true, or let webpack bundle it. ' +
      'If it is never loaded, list it in custom.packageSplitter.trace.ignores.',
  });
}

/** Throws if Lambda could not load the handler. Gives the packages that the function lacks. */
async function verifyFunction(
  build: Build,
  group: FunctionGroup,
  nodeFunction: NodeFunction,
  { readZip, readLayer }: ZipReaders,
): Promise<string[]> {
  const deployed = readDeployedFunction(build.session, nodeFunction.key);
  const { handler, zipFile, layerFiles, nodeOptions } = deployed;
  // An image or a custom runtime reads its handler in a way of its own.
  const nodeMajor = nodeMajorOf(deployed.runtime);
  if (nodeMajor === undefined || zipFile === undefined || typeof handler !== 'string') return [];
  if (!existsSync(zipFile)) throw createNoZipError(deployed);
  const zip = await readZip(zipFile);
  const fault = await findHandlerFault(zip, handler, { nodeMajor, nodeOptions });
  if (fault) reportFault(build, nodeFunction, deployed, fault);

  const names = build.unshippedPackages.get(group.name) ?? [];
  const ownLayerFiles = layerFiles.filter((file) => file !== undefined);
  // A layer from elsewhere may hold anything.
  if (names.length === 0 || ownLayerFiles.length < layerFiles.length) return [];
  const layers = await Promise.all(ownLayerFiles.map((file) => readLayer(file)));
  return findMissingPackages(names, { zip, layers, nodeMajor });
}

function reportFault(
  build: Build,
  nodeFunction: NodeFunction,
  deployed: DeployedFunction,
  { kind, problem, hint }: HandlerFault,
): void {
  const subject = `the handler "${String(deployed.handler)}" of ${deployed.key}`;
  if (kind === 'unseen') {
    // A source file may pass on another's exports. A bundle would hold that file too.
    if (build.config.webpack === undefined) return;
    const message = `Lambda may not find ${subject}: ${problem}. ${hint}`;
    build.session.host.warn({ code: 'HANDLER_NOT_FOUND', message });
    return;
  }
  if (kind === 'missing' && mayBeWrapperInLayer(build, nodeFunction, deployed)) return;
  const message = `Lambda could not load ${subject}: ${problem}.`;
  throw new PackageSplitterError('HANDLER_NOT_FOUND', message, { file: deployed.zipFile, hint });
}

/** Monitoring tools put a handler from their layer in place of the one that we have packed. */
function mayBeWrapperInLayer(
  { attachedHandlers }: Build,
  { key, config }: NodeFunction,
  { handler, layerFiles }: DeployedFunction,
): boolean {
  if (config.entrypoint !== undefined) return true;
  return layerFiles.length > 0 && handler !== attachedHandlers.get(key);
}

function createNoZipError({ key, zipFile }: DeployedFunction): PackageSplitterError {
  const problem = `The template deploys ${key} from a zip that does not exist.`;
  return new PackageSplitterError('FILE_NOT_FOUND', problem, {
    file: zipFile,
    hint: "Look at the plugins and the `resources` that change the function's code or artifact.",
  });
}
