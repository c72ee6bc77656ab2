import { parseSyml } from '@yarnpkg/parsers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PackageSplitterError } from '../../errors/errors.ts';
import { lockfileSource } from '../source.ts';
import { formatBlocks, parseBlocks } from './syntax.ts';

const parse = (text) => parseBlocks(lockfileSource('yarn.lock', text, 'yarn'));
const word = fc.string({ unit: fc.constantFrom(...'ab1@/^.:,"\\# \t\né\u2028'), maxLength: 8 });
const pairs = fc.dictionary(word, word, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
const block = fc.record({
  patterns: fc.uniqueArray(word, { minLength: 1, maxLength: 3 }).map((list) => list.toSorted()),
  fields: fc.tuple(pairs, word).map(([fields, version]) => ({ ...fields, version })),
  sections: fc.record({ dependencies: pairs }, { requiredKeys: [] }),
});

test('any block that is written is read back', () => {
  fc.assert(
    fc.property(block, (one) => void expect(parse(formatBlocks([one]))).toEqual([one])),
    { seed: 1, numRuns: 500 },
  );
});

test("Yarn's own parser reads the ranges that we write", () => {
  const range = fc.string({ unit: fc.constantFrom(...'ax1^~<>=|*.:#/ '), maxLength: 8 });
  fc.assert(
    fc.property(range, (spec) => {
      const one = {
        patterns: ['@s/a@1'],
        fields: { version: '1' },
        sections: { dependencies: { b: spec } },
      };
      expect(parseSyml(formatBlocks([one]))['@s/a@1'].dependencies).toEqual({ b: spec });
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
