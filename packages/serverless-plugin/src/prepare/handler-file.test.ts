import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createMissingFileError } from './handler-file.ts';

test('a handler in the wrong case is told the real name', () => {
  const serviceDir = dirname(dirname(fileURLToPath(import.meta.url)));
  const names = ['Prepare/Handler-File'];
  const { hint } = createMissingFileError(serviceDir, { excludeFiles: [] }, 'api', names);
  expect(hint).toContain('real name is prepare/handler-file.ts');
});
