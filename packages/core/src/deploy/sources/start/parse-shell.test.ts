import { expect, test } from 'vitest';
import { parseShell } from './parse-shell.ts';

const wordsOf = (text: string): string[][] => parseShell(text).map(({ words }) => words);

test('a line is split at its operators, but not inside quotes', () => {
  expect(wordsOf(`a "b && c" 'd;e'&&f\\ g; h | i & j`)).toEqual([
    ['a', 'b && c', 'd;e'],
    ['f g'],
    ['h'],
    ['i'],
    ['j'],
  ]);
});

test('redirections and comments are dropped, and a default stands for its variable', () => {
  expect(wordsOf('# note\nnode ${APP:-a.js} \\\n $PORT > out.log 2>&1 # more')).toEqual([
    ['node', 'a.js', '$PORT'],
  ]);
});

test('commands that the line can do without are optional', () => {
  const commands = parseShell('a || b; if c; then d; fi; [ -f x ] && e; f && g');
  const required = commands.filter(({ isOptional }) => !isOptional).map(({ words }) => words[0]);
  expect(required).toEqual(['[', 'f', 'g']);
});
