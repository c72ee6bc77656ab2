import { MODULES } from '../../model/file-tree.ts';
import { createPositionFinder } from '../../trace/scan/script-scan.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { addNamedPackages, findOwnersOfCommand } from './named-packages.ts';
import { referrerOf, toStringReference } from './references.ts';
import type { Reference, Script, Walk } from './walk.ts';

/** Follows a word of a command that a script runs, if it is the program of one of the packages. */
export function followCommand(walk: Walk, script: Script, command: string): void {
  const mention = toStringReference(referrerOf(script), command);
  if (addNamedPackages(walk, `${MODULES}/.bin/${command}`, mention)) return;

  const { manifest } = walk.context.project;
  const devNames = Object.keys(manifest.devDependencies ?? {});
  const names = findOwnersOfCommand(walk, devNames, command);
  if (names.length === 0) return;
  const code = walk.readSource(script.location);
  // Only as the first word is it sure to be a program, and not an argument.
  const index = code.search(new RegExp(String.raw`(?<=\(\s*\W(?:npx )?)${command}(?![\w-])`));
  // A script that asks for the environment mostly runs such a tool only in development.
  if (index === -1 || code.includes('NODE_ENV')) return;
  const reference: Reference = {
    ...mention,
    ...createPositionFinder(code)(index),
    use: 'run',
    likelihood: Math.min(script.likelihood, LIKELIHOOD.later),
  };
  for (const name of names)
    walk.findings.borrowedPackages.push({ reference, name, isExpectedToFail: false });
}
