import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScript } from './parse-script.ts';
import { skim } from './skim.ts';

const load = fc.constantFrom(
  "const a = require('a');",
  'require("./b")',
  "module.exports = require('c');",
  "var { d } = wrap(require('d'));",
);
const filler = fc.constantFrom(
  'x();',
  "// require('no')",
  "/* it's */",
  'use(`${x}`);',
  'use(/a+/);',
  "use('a', {});",
  '',
);
const around = fc.constantFrom(
  ['', ''],
  ['', ''],
  ['try {\n', '\n} catch {}'],
  ['if (x) {\n', '\n}'],
  ['function f() {\n', '\n}'],
  ['use(() => {\n', '\n});'],
  ['/*\n', '\n*/'],
  ['use(`\n', '\n`);'],
  ['for (const x of y) {\n', '\n}'],
);
const statement = fc.oneof(
  filler,
  fc
    .tuple(around, load)
    .map(([[open, close], code]) => open + code.replace('const', 'var') + close),
);

test('whatever is skimmed has the loads that parsing finds', async () => {
  const names = { all: new Set<string>(), isApp: false };
  let skimmedLoadCount = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(statement, { maxLength: 4 }),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('', '\uFEFF'),
      async (statements, lineEnding, byteOrderMark) => {
        const code = byteOrderMark + statements.join('\n').replaceAll('\n', lineEnding);
        const scan = skim(code, names);
        if (!scan) return;
        skimmedLoadCount += scan.loads.length;
        expect(scan.loads).toEqual((await parseScript('a.js', code, names)).loads);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
  expect(skimmedLoadCount).toBeGreaterThan(20);
});
