import { constants, copyFileSync, mkdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { FunctionConfig, Serverless, Service } from '../framework/types.ts';
import { layerNamesOf, zipFilesOf, type Build } from '../prepare/build.ts';
import type { FunctionGroup } from '../prepare/function-groups.ts';

/**
 * Copies the zips to `.serverless`, and makes them the artifacts of their functions and layers.
 * `handlerPrefix` is the service's folder within the zips, which goes before each handler.
 */
export function attachArtifacts(build: Build, handlerPrefix: string): void {
  copyZips(build);
  for (const group of build.groups) attachGroup(build, group, handlerPrefix);
  for (const name of layerNamesOf(build)) attachLayer(build.session.serverless.service, name);
}

function copyZips(build: Build): void {
  const targetDir = join(build.serviceDir, '.serverless');
  mkdirSync(targetDir, { recursive: true });
  for (const file of zipFilesOf(build)) {
    copyFileSync(join(build.outDir, file), join(targetDir, file), constants.COPYFILE_FICLONE);
  }
}

function attachGroup(build: Build, group: FunctionGroup, handlerPrefix: string): void {
  const { serverless } = build.session;
  const { service } = serverless;
  const artifact = artifactPathOf(group.name);
  if (!group.isIndividual && service.provider.name === 'google')
    service.package.artifact = artifact;

  // This is not `build.sharedLayer`, which is unset for `deploy function`. That command would take
  // the deployed layer off a function that does not list it.
  const layerName = build.config.options.layer?.name;
  for (const { config, entry } of group.functions) {
    if (config.image) continue;
    config.package = { ...config.package, artifact };
    if (handlerPrefix && entry && config.handler && !config.entrypoint)
      config.handler = posix.join(handlerPrefix, config.handler);
    if (layerName !== undefined) addLayerToFunction(serverless, config, layerName);
  }
}

function addLayerToFunction(serverless: Serverless, config: FunctionConfig, name: string): void {
  const logicalId = serverless.getProvider('aws').naming.getLambdaLayerLogicalId(name);
  const layers = config.layers ?? serverless.service.provider.layers ?? [];
  config.layers = [...layers, { Ref: logicalId }];
}

function attachLayer(service: Service, name: string): void {
  const layer = service.layers?.[name];
  const layerPackage = { ...layer?.package, artifact: artifactPathOf(name) };
  service.layers = { ...service.layers, [name]: { ...layer, package: layerPackage } };
}

function artifactPathOf(name: string): string {
  return join('.serverless', `${name}.zip`);
}
