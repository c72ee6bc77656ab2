import { expect, test } from 'vitest';
import { callHandler, createService } from '../support/serverless.js';

test('each function of a zip is checked against its own runtime and flags', async () => {
  const service = await createService({
    packages: {
      'modern@1.0.0': { type: 'module', files: { 'index.js': "export const id = 'modern';" } },
    },
    manifest: { dependencies: { modern: '^1.0.0' } },
    files: {
      'src/a.js': "const { id } = require('modern');\nexports.handler = async () => id;",
      'src/b.js': "exports.handler = async () => 'plain';",
    },
  });
  const configure = (environment) =>
    service.configure({
      functions: {
        a: { handler: 'src/a.handler', environment },
        b: { handler: 'src/b.handler', runtime: 'nodejs20.x' },
      },
    });

  configure({});
  expect(await service.sls('osls4', 'package', 1)).toMatch(
    /NODE_MISMATCH[^]*src\/a\.js:1 requires "modern".*Lambda's Node 22/,
  );

  configure({ NODE_OPTIONS: '--experimental-require-module' });
  expect(await service.sls('osls4', 'package')).not.toContain('NODE_MISMATCH');
  expect(await callHandler(await service.unzip('shop'), 'src/a.js')).toBe('modern');
});
