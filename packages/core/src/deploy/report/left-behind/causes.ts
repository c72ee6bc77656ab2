// The words for why something does not ship, and for what would ship it.
import type { LeftBehind } from '../../../model/left-behind.ts';

export type Cause = Pick<LeftBehind, 'reason' | 'hint'>;

export const INCLUDE_HINT = 'To ship it, name it in include.';
export const FORCE_INCLUDE_HINT = 'To ship it, list it in includeModules.forceInclude.';
export const FIELD_HINT = 'To ship it, set it with the manifest option.';

export const CAUSES = {
  bundled: {
    reason: 'it is bundled into the code',
    hint: "To ship it as a package, list it in the bundler's externals.",
  },
  noModules: {
    reason: 'includeModules is false',
    hint: 'To ship packages, set includeModules to true.',
  },
  forceExcluded: {
    reason: 'forceExclude matches it',
    hint: 'To ship it, take it out of includeModules.forceExclude.',
  },
  belowForceExcluded: {
    reason: 'only packages that forceExclude removes need it',
    hint: FORCE_INCLUDE_HINT,
  },
  unloaded: { reason: 'no shipped code is seen to load it', hint: FORCE_INCLUDE_HINT },
  devDependency: {
    reason: 'it is a devDependency',
    hint: 'To ship it, list it in includeModules.forceInclude, or move it to dependencies.',
  },
  otherPlatform: {
    reason: 'it is optional, and made for another platform',
    hint: 'To ship it, set target to that platform.',
  },
  notInstalled: {
    reason: 'it is optional, and was not installed',
    hint: 'To require it, move it to dependencies.',
  },
  untracedPackage: {
    reason: 'tracing found nothing that loads it',
    hint: 'To ship it, list it in trace.keepWhole.',
  },
  untracedFile: {
    reason: 'tracing found nothing that loads it',
    hint: 'To ship it, name it in trace.include, or its package in trace.keepWhole.',
  },
  excluded: { reason: 'exclude matches it', hint: 'To ship it, take it out of exclude.' },
  removed: {
    reason: 'a script, a hook or a package pattern removed it',
    hint: 'To ship it, keep that step from removing it.',
  },
  ignored: { reason: 'git ignores it, and no shipped code names it', hint: INCLUDE_HINT },
  secret: { reason: 'it looks like a key or a credential', hint: INCLUDE_HINT },
  unreached: { reason: 'no entry reaches it', hint: INCLUDE_HINT },
  unpublished: {
    reason: 'it is not among the files that the package would publish',
    hint: INCLUDE_HINT,
  },
  outside: {
    reason: "it lies outside the project's folder",
    hint: 'To ship it, name it in include as { from, to }.',
  },
} satisfies Record<string, Cause>;
