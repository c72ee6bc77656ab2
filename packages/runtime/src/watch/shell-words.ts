/** A word, with the quoted parts in it, or else a sign that ends a command. */
const TOKEN = /(?:"[^"]*"|'[^']*'|[^\s;&|()`"'])+|[;&|()`\n]/g;
const SEPARATOR = /^[;&|()`\n]$/;
/** What may stand before a program's name: a variable's value, or a word that runs the next one. */
const PREFIX = /^(?:\w+=.*|exec|env|nohup|time|if|then|else|while|until|do|!|\{)$/;

/** Splits a line for the shell into its simple commands, each a program and its arguments. */
export function splitCommands(line: string): string[][] {
  const commands: string[][] = [];
  let words: string[] = [];
  for (const token of [...(line.match(TOKEN) ?? []), ';']) {
    if (SEPARATOR.test(token)) {
      if (words.length > 0) commands.push(words);
      words = [];
    } else if (words.length > 0 || !PREFIX.test(token)) {
      words.push(token.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
    }
  }
  return commands;
}
