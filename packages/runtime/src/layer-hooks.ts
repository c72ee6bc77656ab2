// Ships in an artifact as layer-hooks.mjs, which the wrapper of each ES module entry registers.
import type { ResolveFnOutput, ResolveHook, ResolveHookContext } from 'node:module';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/**
 * The URL of each wrapper and of the entry that it stands in for, relative to this script. The
 * core declares this ahead of the script.
 */
declare const WRAPPED_ENTRIES: [wrapper: string, entry: string][];

type NextResolve = Parameters<ResolveHook>[2];

const artifactUrl = toAbsoluteUrl('.');
const entryByWrapper = new Map(
  WRAPPED_ENTRIES.map(([wrapper, entry]) => [toAbsoluteUrl(wrapper), toAbsoluteUrl(entry)]),
);
const layerFolders = (process.env.NODE_PATH ?? '').split(delimiter).filter(Boolean);

/** Resolves as Node does, and then looks for a missing package in the folders of NODE_PATH. */
export async function resolve(
  specifier: string,
  context: ResolveHookContext,
  nextResolve: NextResolve,
): Promise<ResolveFnOutput> {
  const { parentURL } = context;
  try {
    const resolution = await nextResolve(specifier, { ...context, parentURL });
    const isWithinArtifact = specifier.startsWith('.') && parentURL?.startsWith(artifactUrl);
    return isWithinArtifact ? skipWrapper(resolution) : resolution;
  } catch (error) {
    const isPath = specifier.startsWith('.') || specifier.startsWith('/');
    if (isPath || !isNotFound(error)) throw error;
    const resolution = await resolveInLayers(specifier, context, nextResolve);
    if (!resolution) throw error;
    return resolution;
  }
}

/** A chunk that imports its entry gets the real entry, not the wrapper that stands in for it. */
function skipWrapper(resolution: ResolveFnOutput): ResolveFnOutput {
  const entryUrl = entryByWrapper.get(resolution.url);
  return entryUrl ? { ...resolution, url: entryUrl } : resolution;
}

async function resolveInLayers(
  specifier: string,
  context: ResolveHookContext,
  nextResolve: NextResolve,
): Promise<ResolveFnOutput | undefined> {
  for (const folder of layerFolders) {
    // Node looks in the node_modules beside the importer, which need not exist. So the request is
    // made to come from a file named `_` beside the layer's node_modules.
    const parentURL = pathToFileURL(join(folder, '..', '_')).href;
    try {
      return await nextResolve(specifier, { ...context, parentURL });
    } catch (error) {
      if (!isNotFound(error)) throw error;
    }
  }
  return undefined;
}

function isNotFound(error: unknown): boolean {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode && error.code === 'ERR_MODULE_NOT_FOUND';
}

function toAbsoluteUrl(relativeUrl: string): string {
  return new URL(relativeUrl, import.meta.url).href;
}
