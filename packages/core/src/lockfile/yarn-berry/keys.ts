import { unescape } from 'node:querystring';
import { splitDescriptor } from '../../npm/specifier.ts';

/** `patch:<descriptor>#<path>&<path>::<parameters>` */
export interface Patch {
  /** What is patched: a descriptor in a key, a locator in a resolution. */
  inner: string;
  paths: string[];
  parameters: URLSearchParams;
}

/** Yarn takes a range or a tag with no protocol for the registry's. */
export function withProtocol(range: string): string {
  return /^[a-z+]+:|\//i.test(range) ? range : `npm:${range || '*'}`;
}

/** A descriptor without the `::` parameters that tie it to one dependent. */
export function unbound(descriptor: string): string {
  return descriptor.includes('::') ? descriptor.slice(0, descriptor.indexOf('::')) : descriptor;
}

export function rangeOf(descriptor: string): string {
  return splitDescriptor(descriptor).spec ?? '';
}

export function parsePatch(range: string): Patch | undefined {
  const [, inner, paths, parameters] = /^patch:([^#]*)#(.*?)(?:::(.*))?$/.exec(range) ?? [];
  if (inner === undefined || paths === undefined) return undefined;
  // As in Yarn, a `%` that begins no escape stands for itself.
  return {
    inner: unescape(inner),
    paths: unescape(paths).split('&'),
    parameters: new URLSearchParams(parameters),
  };
}

export function formatPatch(inner: string, paths: string[], parameters = ''): string {
  const encode = (text: string): string => text.replace(/[%:#]/g, encodeURIComponent);
  return `patch:${encode(inner)}#${encode(paths.join('&'))}${parameters && `::${parameters}`}`;
}

/** Yarn patches a few packages itself, to make them work under Plug'n'Play. */
export function isBuiltin({ paths }: Patch): boolean {
  return paths.every((path) => path.includes('builtin<'));
}

/** The parameter that ties a relative path to the workspace that it starts from. */
export function boundTo(workspace: string): string {
  return `locator=${encodeURIComponent(workspace)}`;
}
