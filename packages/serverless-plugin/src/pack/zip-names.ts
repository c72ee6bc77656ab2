import { basename } from 'node:path';
import type { Service } from '../framework/types.ts';

/**
 * The file in `.serverless` for one of our zips. The framework writes its own zips there after us,
 * and uploads every artifact under its file's name, so ours gives way to those.
 */
export function chooseZipFile(name: string, takenFiles: ReadonlySet<string>): string {
  const file = `${name}.zip`;
  return takenFiles.has(file) ? chooseZipFile(`${name}-node`, takenFiles) : file;
}

/** The zips of the functions and layers that we leave to the framework. */
export function listFrameworkZips(
  service: Service,
  ours: { functionKeys: string[]; layerNames: string[] },
): string[] {
  const functionZips = service
    .getAllFunctions()
    .filter((key) => !ours.functionKeys.includes(key))
    .flatMap((key) => frameworkZipOf(service, key) ?? []);
  const layerZips = Object.entries(service.layers ?? {})
    .filter(([name]) => !ours.layerNames.includes(name))
    .map(([name, layer]) => layer.package?.artifact ?? `${name}.zip`);
  return [...functionZips, ...layerZips].map((path) => basename(path));
}

function frameworkZipOf(service: Service, key: string): string | undefined {
  const { image, package: settings = {} } = service.getFunction(key);
  if (image || settings.disable) return undefined;
  if (settings.artifact) return settings.artifact;
  if (settings.individually || service.package.individually) return `${key}.zip`;
  return service.package.artifact ?? `${service.service}.zip`;
}
