import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatBinding, formatPatch, parsePatch, rangeOf, withoutParameters } from './keys.ts';

const anyText = fc.string({ unit: fc.constantFrom(...'a@/.:#%2 é+~'), minLength: 1 });

test('a patch descriptor is read back, whatever its paths hold', () => {
  fc.assert(
    fc.property(
      anyText,
      fc.array(anyText, { minLength: 1 }),
      anyText,
      (inner, paths, workspace) => {
        const descriptor = `@s/a@${formatPatch(inner, paths, formatBinding(workspace))}`;
        const patch = parsePatch(rangeOf(descriptor));
        expect(patch).toMatchObject({ inner, paths });
        expect(patch.parameters.get('locator')).toBe(workspace);
        expect(withoutParameters(descriptor)).toBe(`@s/a@${formatPatch(inner, paths)}`);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('a percent sign that begins no escape stands for itself', () => {
  expect(parsePatch('patch:a@npm%3A1#100%.patch').paths).toEqual(['100%.patch']);
});
