import { constants, copyFileSync, mkdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { FunctionConfig, Serverless, Service } from '../framework/types.ts';
import { findModule } from '../lambda/find-module.ts';
import { nodeMajorOf } from '../lambda/handler-name.ts';
import { readZipContents } from '../lambda/zip-contents.ts';
import { layerNamesOf, type Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';
import type { NodeFunction } from '../prepare/node-functions.ts';
import { chooseZipFile, listFrameworkZips } from './zip-names.ts';

/**
 * Copies the zips to `.serverless`, and makes them the artifacts of their functions and layers.
 * `handlerPrefix` is the service's folder within the zips, which goes before each handler.
 */
export async function attachArtifacts(build: Build, handlerPrefix: string): Promise<void> {
  const { service } = build.session.serverless;
  const layerNames = layerNamesOf(build);
  const functionKeys = build.groups.flatMap(({ functions }) => functions.map(({ key }) => key));
  // With `--function`, the framework packs no other.
  const takenFiles = new Set(
    build.session.options.function ? [] : listFrameworkZips(service, { functionKeys, layerNames }),
  );
  mkdirSync(join(build.serviceDir, '.serverless'), { recursive: true });
  for (const name of layerNames) attachLayer(service, name, copyZip(build, name, `${name}.zip`));
  for (const group of build.groups) {
    const file = chooseZipFile(group.name, takenFiles);
    takenFiles.add(file);
    await attachGroup(build, group, copyZip(build, group.name, file), handlerPrefix);
  }
}

/** Gives the copy's path from the service's folder. */
function copyZip({ serviceDir, outDir }: Build, name: string, file: string): string {
  const artifact = join('.serverless', file);
  copyFileSync(join(outDir, `${name}.zip`), join(serviceDir, artifact), constants.COPYFILE_FICLONE);
  return artifact;
}

async function attachGroup(
  build: Build,
  group: FunctionGroup,
  artifact: string,
  handlerPrefix: string,
): Promise<void> {
  const { serverless } = build.session;
  const { service } = serverless;
  if (!group.isIndividual && service.provider.name === 'google')
    service.package.artifact = artifact;

  // This is not `build.sharedLayer`, which is unset for `deploy function`. That command would take
  // the deployed layer off a function that does not list it.
  const layerName = build.config.options.layer?.name;
  for (const nodeFunction of group.functions) {
    const { key, config, entry } = nodeFunction;
    if (config.image) continue;
    config.package = { ...config.package, artifact };
    if (handlerPrefix && entry && config.handler && !config.entrypoint)
      config.handler = posix.join(handlerPrefix, config.handler);
    await spellOutFolderHandler(build, nodeFunction, artifact, handlerPrefix);
    build.attachedHandlers.set(key, config.handler);
    if (layerName !== undefined) addLayerToFunction(serverless, config, layerName);
  }
}

/** Where the runtime cannot load a handler by its folder, it is given the file in that folder. */
async function spellOutFolderHandler(
  { session, serviceDir }: Build,
  { config, entry }: NodeFunction,
  artifact: string,
  handlerPrefix: string,
): Promise<void> {
  if (entry?.folder === undefined || config.entrypoint) return;
  const { serverless } = session;
  const isAws = serverless.service.provider.name === 'aws';
  const nodeMajor = nodeMajorOf(isAws && serverless.getProvider('aws').getRuntime(config.runtime));
  if (nodeMajor !== undefined) {
    const zip = await readZipContents(join(serviceDir, artifact));
    const path = posix.join(handlerPrefix, entry.folder);
    const { result } = await findModule(zip, path, { nodeMajor, nodeOptions: '' });
    if (result === 'file') return;
  }
  config.handler = `${posix.join(handlerPrefix, entry.name)}.${entry.exportPath}`;
}

function addLayerToFunction(serverless: Serverless, config: FunctionConfig, name: string): void {
  const logicalId = serverless.getProvider('aws').naming.getLambdaLayerLogicalId(name);
  const layers = config.layers ?? serverless.service.provider.layers ?? [];
  config.layers = [...layers, { Ref: logicalId }];
}

function attachLayer(service: Service, name: string, artifact: string): void {
  const layer = service.layers?.[name];
  const layerPackage = { ...layer?.package, artifact };
  service.layers = { ...service.layers, [name]: { ...layer, package: layerPackage } };
}
