import { expect, test } from 'vitest';
import { createWarnOnce } from './host.ts';

test('warnings with one code and one subject are said once, also by two hosts', () => {
  const texts: string[] = [];
  const reported = new Set<string>();
  const [first, second] = [1, 2].map(() => createWarnOnce((text) => texts.push(text), reported));
  first({ code: 'UNMET_PEER', subject: 'react', message: 'a needs react' });
  second({ code: 'UNMET_PEER', subject: 'react', message: 'b needs react' });
  second({ code: 'UNMET_PEER', subject: 'vue', message: 'c needs vue' });
  expect(texts).toEqual(['[UNMET_PEER] a needs react', '[UNMET_PEER] c needs vue']);
});
