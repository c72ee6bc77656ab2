import * as v from 'valibot';
import { PackageSplitterError } from '@package-splitter/core';
import type { RspackModule } from './types.ts';

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
/** `external <type> <request as JSON>`, and then such things as import attributes. */
const IDENTIFIER = new RegExp(
  String.raw`^external (\S+) (${STRING}|\[(?:${STRING}|,)*\]|\{(?:${STRING}|[^"}])*\})`,
);
const target = v.union([v.string(), v.array(v.string())]);
const requestSchema = v.union([target, v.record(v.string(), target)]);

export function isExternal(module: RspackModule): boolean {
  return module.identifier().startsWith('external ');
}

/** Rspack shows an external's type and request only in its identifier. */
export function parseExternal(module: RspackModule) {
  const [, externalType, json] = IDENTIFIER.exec(module.identifier()) ?? [];
  const request = v.safeParse(requestSchema, JSON.parse(json ?? 'null'));
  if (externalType === undefined || !request.success) {
    throw new PackageSplitterError(
      'BUNDLER_UNSUPPORTED',
      `Rspack describes an external in an unknown form: ${module.identifier()}`,
      { hint: 'Use Rspack 1.7 or 2, and report this with your version.' },
    );
  }
  const userRequest = 'userRequest' in module ? String(module.userRequest) : '';
  return { externalType, request: request.output, userRequest };
}
