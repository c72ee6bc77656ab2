import { expect, test } from 'vitest';
import { createRemovalRule, parsePatterns } from './patterns.ts';

test('only a pattern that names a package may take code that it loads later', () => {
  const globs = ['!**', '!**/doc/**', '!node_modules/*/test/**', '!node_modules/big/extra/**'];
  const removalOf = createRemovalRule(parsePatterns(globs));
  expect(removalOf?.('node_modules/yaml/dist/doc/a.js')).toBe('if-unused');
  expect(removalOf?.('node_modules/yaml/test/a.js')).toBe('if-unused');
  expect(removalOf?.('node_modules/big/extra/a.js')).toBe('unless-start-up');
  expect(removalOf?.('node_modules/big/index.js')).toBeUndefined();
  expect(removalOf?.('src/doc/a.js')).toBeUndefined();
  expect(createRemovalRule(parsePatterns(['!**', 'src/**']))).toBeUndefined();
});
