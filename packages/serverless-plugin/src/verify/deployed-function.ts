// What will be deployed, after the framework and the other plugins have had their say.
import { existsSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { isRecord } from '@package-splitter/core';
import type { Session } from '../framework/session.ts';
import type { FunctionConfig } from '../framework/types.ts';

export interface DeployedFunction {
  key: string;
  /** These two are `unknown` because a template may compute them. */
  handler: unknown;
  runtime: unknown;
  nodeOptions: string;
  /** `undefined` if the code comes from somewhere other than this deployment. */
  zipFile: string | undefined;
  /** The zip of each layer, or `undefined` for a layer that this service does not make. */
  layerFiles: (string | undefined)[];
}

/**
 * Reads a function from the CloudFormation template. Its settings serve where the template lacks
 * it: `deploy function` compiles none, and a plugin may have moved it to a nested stack.
 */
export function readDeployedFunction(session: Session, key: string): DeployedFunction {
  const { serverless } = session;
  const config = serverless.service.getFunction(key);
  const logicalId = serverless.getProvider('aws').naming.getLambdaLogicalId(key);
  const properties = propertiesOf(session, logicalId);
  if (properties === undefined) return readFromSettings(session, key, config);
  const layers: unknown[] = [properties.Layers ?? []].flat();
  return {
    key,
    handler: properties.Handler,
    runtime: properties.Runtime,
    nodeOptions: nodeOptionsIn(fieldOf(properties.Environment, 'Variables')),
    zipFile: locateCode(session, properties.Code, config.package?.artifact),
    layerFiles: layers.map((layer) => locateLayer(session, layer)),
  };
}

function readFromSettings(session: Session, key: string, config: FunctionConfig): DeployedFunction {
  const { provider } = session.serverless.service;
  const artifact = config.package?.artifact;
  const zipFile = artifact === undefined ? undefined : locateZip(session, artifact);
  return {
    key,
    handler: config.handler,
    runtime: session.serverless.getProvider('aws').getRuntime(config.runtime),
    nodeOptions: nodeOptionsIn(config.environment) || nodeOptionsIn(provider.environment),
    zipFile: zipFile !== undefined && existsSync(zipFile) ? zipFile : undefined,
    layerFiles: (config.layers ?? provider.layers ?? []).map(() => undefined),
  };
}

function propertiesOf(session: Session, logicalId: string): Record<string, unknown> | undefined {
  const template = session.serverless.service.provider.compiledCloudFormationTemplate;
  const properties = fieldOf(fieldOf(fieldOf(template, 'Resources'), logicalId), 'Properties');
  return isRecord(properties) ? properties : undefined;
}

/** The framework uploads each artifact under its file's name, into one folder of the bucket. */
function locateCode(session: Session, code: unknown, artifact?: string): string | undefined {
  const s3Key = fieldOf(code, 'S3Key');
  const { artifactDirectoryName } = session.serverless.service.package;
  if (typeof s3Key !== 'string' || posix.dirname(s3Key) !== artifactDirectoryName) return undefined;
  const name = posix.basename(s3Key);
  const artifacts = [artifact, ...listArtifacts(session)];
  const uploaded = artifacts.find((path) => path !== undefined && basename(path) === name);
  return locateZip(session, uploaded ?? join('.serverless', name));
}

function listArtifacts({ serverless: { service } }: Session): (string | undefined)[] {
  const functions = service.getAllFunctions().map((key) => service.getFunction(key));
  const owners = [...functions, ...Object.values(service.layers ?? {}), service];
  return owners.map((owner) => owner.package?.artifact);
}

function locateLayer(session: Session, layer: unknown): string | undefined {
  const logicalId = fieldOf(layer, 'Ref');
  if (typeof logicalId !== 'string') return undefined;
  const file = locateCode(session, propertiesOf(session, logicalId)?.Content);
  return file !== undefined && existsSync(file) ? file : undefined;
}

/** With `--package` or `package.path`, the framework has moved `.serverless` to that folder. */
function locateZip({ serverless, options }: Session, artifact: string): string {
  const file = resolve(serverless.serviceDir, artifact);
  const packageDir = options.package ?? serverless.service.package.path;
  if (existsSync(file) || packageDir === undefined) return file;
  return resolve(packageDir, basename(artifact));
}

function nodeOptionsIn(variables: unknown): string {
  const nodeOptions = fieldOf(variables, 'NODE_OPTIONS');
  return typeof nodeOptions === 'string' ? nodeOptions : '';
}

function fieldOf(value: unknown, name: string): unknown {
  return isRecord(value) ? value[name] : undefined;
}
