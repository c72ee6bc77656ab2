import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../errors/limits.ts';
import { parseJson, parseJsonc } from './json.ts';
import { decodeText } from './text.ts';
import { parseYaml } from './yaml.ts';

const source = (text) => ({ file: 'f', text, code: 'CONFIG_INVALID', hint: '' });
const tricky = fc.string({ unit: fc.constantFrom(...'[]{},"\\/*\n é') });
const record = fc.dictionary(tricky, fc.oneof(tricky, fc.array(tricky)), {
  minKeys: 1,
  noNullPrototype: true,
});
const check = (property) => fc.assert(property, { seed: 1, numRuns: 200 });

test('trailing commas and comments change no value', () => {
  check(
    fc.property(record, fc.constantFrom(',', ', ', ',\r', ', // "]'), (value, end) => {
      const text = JSON.stringify(value, undefined, 2).replace(/(?=\n *[\]}])/g, end);
      expect(parseJsonc(source(text))).toEqual(value);
    }),
  );
});

test('JSON that is cut anywhere is an error with its last line', () => {
  check(
    fc.property(record, fc.nat(), (value, cut) => {
      const whole = JSON.stringify(value, undefined, 2);
      const text = whole.slice(0, cut % whole.length);
      expect(() => parseJson(source(text))).toThrow(
        `at line ${text.split('\n').length}: invalid JSON`,
      );
    }),
  );
});

test('a trailing comma is named, on its own line', () => {
  expect(() => parseJson(source('{\n  "a": 1,\n}'))).toThrow(
    'at line 2: invalid JSON, trailing comma',
  );
});

test('only real brackets count towards the depth', () => {
  check(
    fc.property(tricky, (text) => {
      const nested = (depth) =>
        `/* [" */${`[${JSON.stringify(text)}, // ["\n`.repeat(depth)}1${']'.repeat(depth)}`;
      expect(parseJsonc(source(nested(LIMITS.nesting)))[0]).toBe(text);
      expect(() => parseJsonc(source(nested(LIMITS.nesting + 1)))).toThrow('LIMIT_EXCEEDED');
    }),
  );
});

test('text is decoded from UTF-8 and either UTF-16, marked or not', () => {
  check(
    fc.property(fc.string({ unit: 'grapheme' }), fc.constantFrom('', '\uFEFF'), (rest, mark) => {
      const text = `{ ${rest}`;
      const wide = () => Buffer.from(mark + text, 'utf16le');
      for (const bytes of [Buffer.from(mark + text), wide(), wide().swap16()])
        expect(decodeText(bytes)).toBe(text);
    }),
  );
});

test('YAML anchors and merge keys are followed', () => {
  const [{ catalog }] = parseYaml(source('base: &b { a: ^1 }\ncatalog:\n  <<: *b\n  c: ^2\n'));
  expect(catalog).toEqual({ a: '^1', c: '^2' });
});
