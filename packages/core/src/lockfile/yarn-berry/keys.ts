// Yarn's terms: a descriptor is `name@range`, which is what a dependent asks for. A locator, or
// resolution, is `name@reference`, which names one package. Either may end in `::` and parameters.
// The key of an entry lists the descriptors that resolve to it.
import { unescape } from 'node:querystring';
import { splitDescriptor } from '../../npm/specifier.ts';

/** A range or reference of the form `patch:<inner>#<path>&<path>::<parameters>`. */
export interface Patch {
  /** What is patched: a descriptor in a key, or a locator in a resolution. */
  inner: string;
  paths: string[];
  parameters: URLSearchParams;
}

const PATCH_RANGE = /^patch:([^#]*)#(.*?)(?:::(.*))?$/;
const PROTOCOL_OR_SLASH = /^[a-z+]+:|\//i;

/** Adds `npm:` to a range or a tag that has no protocol, which Yarn looks up in the registry. */
export function withProtocol(range: string): string {
  return PROTOCOL_OR_SLASH.test(range) ? range : `npm:${range}`;
}

/** Removes the `::` parameters, which tie a descriptor to one dependent. */
export function withoutParameters(descriptor: string): string {
  const start = descriptor.indexOf('::');
  return start === -1 ? descriptor : descriptor.slice(0, start);
}

export function parametersOf(descriptor: string): URLSearchParams {
  return new URLSearchParams(/::(.*)/.exec(descriptor)?.[1]);
}

/** The part of a descriptor or a locator after the name. */
export function rangeOf(descriptor: string): string {
  return splitDescriptor(descriptor).spec ?? '';
}

export function parsePatch(range: string): Patch | undefined {
  const [, inner, paths, parameters] = PATCH_RANGE.exec(range) ?? [];
  if (inner === undefined || paths === undefined) return undefined;
  // As in Yarn, a `%` that begins no escape stands for itself.
  return {
    inner: unescape(inner),
    paths: unescape(paths).split('&'),
    parameters: new URLSearchParams(parameters),
  };
}

export function formatPatch(inner: string, paths: string[], parameters = ''): string {
  const range = `patch:${escapeDelimiters(inner)}#${escapeDelimiters(paths.join('&'))}`;
  return parameters === '' ? range : `${range}::${parameters}`;
}

/** Yarn patches a few packages itself, to make them work under Plug'n'Play. */
export function isBuiltinPatch({ paths }: Patch): boolean {
  return paths.every(isBuiltinPath);
}

export function isBuiltinPath(patchPath: string): boolean {
  return patchPath.includes('builtin<');
}

/** The locator and each one that it patches, from the outermost patch down to the package. */
export function layersOf(resolution: string): string[] {
  const patch = parsePatch(rangeOf(resolution));
  return patch ? [resolution, ...layersOf(patch.inner)] : [resolution];
}

/** The locator of the package under all the patches. */
export function unpatched(resolution: string): string {
  return layersOf(resolution).at(-1) ?? resolution;
}

/** A patch's locator has the name that it was asked for under, which may be an alias. */
export function packageNameOf(resolution: string): string {
  return splitDescriptor(unpatched(resolution)).name;
}

/** Splits a patch's path into its flags, such as `optional!`, and the rest. */
export function splitPatchFlags(patchPath: string): { flags: string; path: string } {
  const end = patchPath.lastIndexOf('!') + 1;
  return { flags: patchPath.slice(0, end), path: patchPath.slice(end) };
}

/** Formats the parameter that names the package where a relative path starts. */
export function formatBinding(locator: string): string {
  return `locator=${encodeURIComponent(locator)}`;
}

/** The locator of the package where a relative path in `resolution` starts, if it has one. */
export function bindingOf(resolution: string): string | undefined {
  return parametersOf(resolution).get('locator') ?? undefined;
}

function escapeDelimiters(text: string): string {
  return text.replace(/[%:#]/g, encodeURIComponent);
}
