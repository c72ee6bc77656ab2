import { parseSyml } from '@yarnpkg/parsers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PackageSplitterError } from '../../errors/errors.ts';
import { createLockfileSource } from '../parsing.ts';
import { formatBlocks, parseBlocks } from './syntax.ts';

const parse = (text) => parseBlocks(createLockfileSource('yarn.lock', text, 'yarn'));
const anyWord = fc.string({ unit: fc.constantFrom(...'ab1@/^.:,"\\# \t\né\u2028'), maxLength: 8 });
const anyPairs = fc.dictionary(anyWord, anyWord, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
const anyBlock = fc.record({
  patterns: fc
    .uniqueArray(anyWord, { minLength: 1, maxLength: 3 })
    .map((words) => words.toSorted()),
  fields: fc.tuple(anyPairs, anyWord).map(([fields, version]) => ({ ...fields, version })),
  sections: fc.record({ dependencies: anyPairs }, { requiredKeys: [] }),
});

test('any block that is written is read back', () => {
  fc.assert(
    fc.property(anyBlock, (block) => {
      expect(parse(formatBlocks([block]))).toEqual([block]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("Yarn's own parser reads the ranges that we write", () => {
  const anyRange = fc.string({ unit: fc.constantFrom(...'ax1^~<>=|*.:#/ '), maxLength: 8 });
  fc.assert(
    fc.property(anyRange, (spec) => {
      const block = {
        patterns: ['@s/a@1'],
        fields: { version: '1' },
        sections: { dependencies: { b: spec } },
      };
      expect(parseSyml(formatBlocks([block]))['@s/a@1'].dependencies).toEqual({ b: spec });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('any other text gives usable blocks, or an error with its line', () => {
  const pieces = fc.constantFrom('a@1', ':', '\n', '  ', '"', '\\', ', ', '\n  version "1"\n');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      let blocks = [];
      try {
        blocks = parse(text);
      } catch (error) {
        expect(error).toBeInstanceOf(PackageSplitterError);
        expect(error.message).toMatch(/at line \d/);
      }
      for (const { patterns, fields } of blocks)
        expect([patterns[0], fields.version]).not.toContain(undefined);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
