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
  return PROTOCOL_OR_SLASH.test(range) ? range : `npm:${range || '*'}`;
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

/** Formats the parameter that names the workspace where a relative path starts. */
export function formatBinding(workspaceLocator: string): string {
  return `locator=${encodeURIComponent(workspaceLocator)}`;
}

/** The folder of the workspace where a relative path in `resolution` starts. */
export function boundFolderOf(resolution: string): string {
  const workspaceLocator = parametersOf(resolution).get('locator') ?? '';
  return /@workspace:(.*)/.exec(workspaceLocator)?.[1] ?? '.';
}

function escapeDelimiters(text: string): string {
  return text.replace(/[%:#]/g, encodeURIComponent);
}
