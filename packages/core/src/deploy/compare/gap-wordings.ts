import type { LeftBehind } from '../../model/left-behind.ts';
import type { Verdict } from './judge-gaps.ts';

interface Wording {
  /** Completes "The code uses …". */
  problem: string;
  fix: string;
  kind: LeftBehind['kind'];
  /** Completes "It does not ship, because …". */
  reason: string;
}

export const ACCEPT =
  'If the code does without it, or it is put there later, list it in trace.allowMissing.';

export const WORDINGS: Record<Verdict['cause'], Wording> = {
  outside: {
    problem: 'a place outside the folder that ships',
    fix:
      'Have the code look inside its own package, or inside the bundler’s output, and put the ' +
      'file there with include: [{ from, to }]. Shared code can become a workspace package.',
    kind: 'file',
    reason: 'the code looks for it outside the artifact',
  },
  output: {
    problem:
      'the bundler’s folder by its path in the project, but that folder is the artifact’s top',
    fix:
      'Make that script an entry of the bundler. Or, in place of the plugin, run ' +
      '`package-splitter pack --entry` on it after the build.',
    kind: 'file',
    reason: 'the bundler’s files lie at the top of the artifact',
  },
  uncompiled: {
    problem: 'a TypeScript file that the bundler has not compiled',
    fix: 'Make it an entry of the same artifact, and name the .js file that it becomes.',
    kind: 'file',
    reason: 'the bundler has not compiled it',
  },
  link: {
    problem: 'a link that leads out of the repository',
    fix: 'Name it in include to ship what it leads to.',
    kind: 'link',
    reason: 'it leads out of the repository',
  },
  ignored: {
    problem: 'files that git ignores, which do not ship by a guess',
    fix: 'Name them in include to ship them, or in a workspace package’s "files".',
    kind: 'ignored',
    reason: 'git ignores it, and it is no build',
  },
  secret: {
    problem: 'a file that looks like a secret, which ships only if you name it',
    fix: 'Name it in include to ship it.',
    kind: 'secret',
    reason: 'it looks like a secret',
  },
  taken: {
    problem:
      'a file whose path in the artifact is taken by another, because a link or the bundler ' +
      'has moved the code',
    fix:
      'Load the code by its real path and not through a link, or give one of the files ' +
      'another name.',
    kind: 'file',
    reason: 'another file has its path in the artifact',
  },
  bundled: {
    problem: 'files beside a source that the bundler has moved away from them',
    fix:
      'Make that package external in the bundler’s config. In your own code, start the path ' +
      'at __dirname or at the working folder, and not at import.meta.url.',
    kind: 'file',
    reason: 'the code that reads it was bundled',
  },
  excluded: {
    problem: 'files that exclude drops',
    fix: 'Narrow the pattern in exclude.',
    kind: 'file',
    reason: 'exclude matches it',
  },
  dropped: {
    problem: 'files that a script or a hook has removed',
    fix: 'Correct that script or hook.',
    kind: 'file',
    reason: 'a script or a hook removed it',
  },
  case: {
    problem:
      'a name that differs from the real one in case, or in the form of an accent. This disk ' +
      'ignores that, and Linux does not',
    fix: 'Spell it as the real name is, or rename the file. In a dependency, patch it.',
    kind: 'file',
    reason: 'the code spells its name otherwise',
  },
  package: {
    problem:
      'a package that is installed in the project, but is no production dependency of the ' +
      'code that needs it',
    fix:
      'Add it to the "dependencies" of that package or of the app, or ship it with ' +
      'forceInclude. If the runtime provides it, list it in forceExclude.',
    kind: 'package',
    reason: 'it is no production dependency',
  },
};
