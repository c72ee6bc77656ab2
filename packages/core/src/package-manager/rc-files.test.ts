import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readRcFile } from './rc-files.ts';

test('an .npmrc loses the settings that the plan decides, and its paths become absolute', () => {
  const dir = mkdtempSync(join(tmpdir(), 'splitter $& é-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const line = fc
    .tuple(
      fc.constantFrom('', '  ', '\t'),
      fc.constantFrom('=', ' = ', '\t=\t'),
      fc.string({ unit: fc.constantFrom(..."aé=#$&'"), minLength: 1 }).map((text) => `v${text}`),
    )
    .chain(([indent, equals, value]) => {
      const setting = (key, given = value) => indent + key + equals + given;
      const rebased = setting('cafile', JSON.stringify(join(dir, `my ${value}`)));
      return fc.constantFrom(
        [setting('@s:registry'), [setting('@s:registry')]],
        [setting('//host/:_authToken', '${TOKEN}'), [setting('//host/:_authToken', '${TOKEN}')]],
        [setting('cafile', `my ${value}`), [rebased]],
        [setting('cafile', `"my ${value}"`), [rebased]],
        ...['omit[]', 'node_linker', 'nodeLinker', '# a', '; a'].map((key) => [setting(key), []]),
      );
    });
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r', ' \n\n'), (lines, end) => {
      writeFileSync(join(dir, '.npmrc'), lines.map(([text]) => text).join(end));
      const carried = readRcFile('.npmrc', [dir]).flatMap(([, text]) => text.trimEnd().split('\n'));
      expect(carried).toEqual(lines.flatMap(([, kept]) => kept));
    }),
    { seed: 1, numRuns: 200 },
  );
});
