import { isBuiltin } from 'node:module';
import { PackageSplitterError } from '@package-splitter/core';
import type { SourceLoad } from './source-loads.ts';

/**
 * For a file whose own URL Rspack has written in place of `import.meta.url`. A `require` created
 * from that works on the machine that built it, and nowhere else.
 */
export function checkAnchor(file: string, loads: SourceLoad[]): void {
  const load = loads.find(({ fromMeta, request }) => fromMeta && !isBuiltin(request));
  if (!load) return;
  throw new PackageSplitterError(
    'UNSAFE_PATH',
    `Rspack replaced import.meta.url with the source file's URL, so "${load.request}" would be loaded from this repository and not from the artifact.`,
    {
      file,
      hint: 'Set module.parser.javascript.createRequire to true (Rspack 2), or load it with __non_webpack_require__.',
    },
  );
}
