import * as v from 'valibot';
import { PackageSplitterError } from '@package-splitter/core';
import type { DeclaredExternal } from '../external-requests.ts';
import type { RspackModule } from './types.ts';

const JSON_STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const JSON_ARRAY = String.raw`\[(?:${JSON_STRING}|,)*\]`;
const JSON_OBJECT = String.raw`\{(?:${JSON_STRING}|[^"}])*\}`;
/** `external <type> <request as JSON>`. More may follow, such as import attributes. */
const IDENTIFIER = new RegExp(
  String.raw`^external (\S+) (${JSON_STRING}|${JSON_ARRAY}|${JSON_OBJECT})`,
);
const targetSchema = v.union([v.string(), v.array(v.string())]);
const requestSchema = v.union([targetSchema, v.record(v.string(), targetSchema)]);

export function isExternal(module: RspackModule): boolean {
  return module.identifier().startsWith('external ');
}

/** Rspack shows an external's type and request only in its identifier. */
export function parseExternal(module: RspackModule): DeclaredExternal {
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
