// To Vite, every build but a server build is a client build. That takes in libraries and the main
// process of an Electron app, which are made for Node and need their packages.
import { isBuiltin } from 'node:module';
import {
  nameFirstFew,
  packageNameOf,
  type Bundle,
  type Host,
  type Settings,
} from '@package-splitter/core';
import { isInstalledFile } from './paths.ts';
import type { ViteConfig } from './vite.ts';

/**
 * Whether a client build is plainly for a browser, so that its code need not be read. It is if it
 * emits a page, or if the same run builds a server, which is what the plugin is there for.
 */
export function isForBrowser({ consumer, builder }: ViteConfig, fileNames: string[]): boolean {
  if (consumer !== 'client') return false;
  return Boolean(builder) || fileNames.some((name) => name.endsWith('.html'));
}

/** Whether to pack any other client build. Warns of one that is not packed and needs packages. */
export function checkClientBuild(
  config: ViteConfig,
  bundle: Bundle,
  settings: Settings,
  host: Host,
): boolean {
  const requests = bundle.entries
    .flatMap(({ externals }) => externals)
    .filter(({ importer, optional }) => !optional && !isInstalledFile(importer))
    .map(({ request }) => request);
  const packageNames = requests.flatMap((request) => packageNameOf(request) ?? []);
  const asksForArtifact = settings.outDir !== undefined || Boolean(settings.packages);
  if (config.build.lib && (packageNames.length > 0 || asksForArtifact)) return true;

  const targetsNode = [config.build.target].flat().some((name) => String(name).startsWith('node'));
  if (targetsNode || requests.some((request) => isBuiltin(request))) return true;

  const unshippedNames = packageNames.filter((name) => !settings.isExcluded(name));
  if (unshippedNames.length > 0) {
    host.warn({
      code: 'EXTERNAL_NOT_SHIPPED',
      message: `This is a client build, so nothing is packed, though it imports ${nameFirstFew(unshippedNames)}. If it is for Node, set build.ssr. If a browser supplies those, list them in forceExclude.`,
    });
  }
  return false;
}
