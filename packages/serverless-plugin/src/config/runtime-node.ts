// Tells the core which Node starts each function, and with which flags.
import { resolve } from 'node:path';
import { relativePath, type HostedEntry, type Project } from '@package-splitter/core';
import type { FunctionConfig, LayerConfig, Serverless } from '../framework/types.ts';
import { nodeMajorOf } from '../lambda/handler-name.ts';
import type { NodeFunction } from '../prepare/node-functions.ts';

export function describeFunctions(
  serverless: Serverless,
  project: Project,
  functions: NodeFunction[],
): HostedEntry[] {
  return functions.map(({ config, entry }) => ({
    name: entry?.name,
    source: entry && relativePath(project.dir, resolve(serverless.serviceDir, entry.file)),
    ...describeRuntime(serverless, config),
  }));
}

/** A layer runs on the Node of each function that has it, or else on those that it names. */
export function describeLayerUsers(
  serverless: Serverless,
  name: string,
  { compatibleRuntimes = [] }: LayerConfig,
): HostedEntry[] {
  const { service } = serverless;
  const id = JSON.stringify(serverless.getProvider('aws').naming.getLambdaLayerLogicalId(name));
  const users = service
    .getAllFunctions()
    .map((key) => service.getFunction(key))
    .filter(({ layers = service.provider.layers ?? [] }) => JSON.stringify(layers).includes(id));
  const configs = users.length > 0 ? users : compatibleRuntimes.map((runtime) => ({ runtime }));
  return configs
    .map((config) => ({
      name: undefined,
      source: undefined,
      ...describeRuntime(serverless, config),
    }))
    .filter(({ node }) => node.version !== undefined);
}

function describeRuntime(
  serverless: Serverless,
  config: FunctionConfig,
): Pick<HostedEntry, 'node' | 'isLambdaRuntime'> {
  const { provider } = serverless.service;
  const isAws = provider.name === 'aws';
  // An image brings its own Node, most often that of one of Lambda's base images.
  if (config.image) return { node: {}, isLambdaRuntime: isAws };
  const runtime = isAws
    ? serverless.getProvider('aws').getRuntime(config.runtime)
    : (config.runtime ?? provider.runtime);
  const major = nodeMajorOf(runtime);
  if (major === undefined) return { node: {}, isLambdaRuntime: false };
  const options = isAws ? flagsOf({ ...provider.environment, ...config.environment }) : undefined;
  return { node: { version: major, options }, isLambdaRuntime: isAws };
}

/** The flags are unknown where CloudFormation works them out, or a wrapper script may add some. */
function flagsOf(environment: Record<string, unknown>): string | undefined {
  const { NODE_OPTIONS: flags, AWS_LAMBDA_EXEC_WRAPPER: wrapper } = environment;
  if (flags === undefined || flags === null) return wrapper ? undefined : '';
  if (typeof flags !== 'string' || flags.includes('{{resolve:')) return undefined;
  return wrapper && !flags.includes('-module') ? undefined : flags;
}
