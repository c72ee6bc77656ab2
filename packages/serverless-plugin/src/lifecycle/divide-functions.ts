import { shortList } from '@package-splitter/core';
import { readServiceConfig } from '../config/service-config.ts';
import { isForEsbuild, withholdFromEsbuild } from '../framework/built-in-esbuild.ts';
import type { Session } from '../framework/session.ts';
import { hasOnlyTypeScript } from '../prepare/handler-file.ts';
import { listHandlerNames } from '../prepare/handler-entry.ts';
import { listNodeFunctions } from '../prepare/node-functions.ts';

/** The commands for which either we or the esbuild step would build. `dev` is the step's alone. */
const BUILDING_COMMAND = /^(?:package|deploy(?: function)?|invoke local|offline\b.*|webpack)$/;

/** Divides the Node functions between us and the esbuild step of Serverless 4. */
export function divideFunctions(session: Session): void {
  const { service, processedInput } = session.serverless;
  if (!BUILDING_COMMAND.test(processedInput.commands.join(' '))) return;
  const keys = listNodeFunctions(session);
  const esbuildKeys = keys.filter((key) => isLeftToEsbuild(session, key));
  const ourFunctions = keys
    .filter((key) => !esbuildKeys.includes(key))
    .map((key) => service.getFunction(key));
  withholdFromEsbuild(service, ourFunctions, { buildsOthers: esbuildKeys.length > 0 });
  for (const key of esbuildKeys) session.esbuildFunctions.add(key);

  if (esbuildKeys.length === 0 || ourFunctions.length > 0 || session.options.function) return;
  session.host.warn({
    code: 'OPTION_IGNORED',
    message: `The framework's esbuild step builds ${shortList(esbuildKeys)}, so package-splitter/serverless packs no function. To use it, set build.esbuild to false, and compile any TypeScript with webpack.`,
  });
}

function isLeftToEsbuild(session: Session, key: string): boolean {
  const { service, serviceDir, configSchemaHandler } = session.serverless;
  const config = service.getFunction(key);
  const hasEsbuildStep = configSchemaHandler.defineBuildProperty !== undefined;
  if (!hasEsbuildStep || config.handler === undefined) return false;
  const needsCompiler =
    readServiceConfig(session).webpack === undefined &&
    listHandlerNames(config.handler, false).some(({ path }) => hasOnlyTypeScript(serviceDir, path));
  return isForEsbuild(service, config, { needsCompiler });
}
