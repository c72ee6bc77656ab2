// serverless-webpack checks none of its settings, so a working service may write one loosely: a
// single name for a list, or the text that a variable such as `${env:CI}` gives for a flag.

const NAME_LISTS = ['forceInclude', 'forceExclude', 'copyPackageSectionNames'];
const FLAGS = [
  'noInstall',
  'ignoreScripts',
  'ignoreLockfile',
  'noFrozenLockfile',
  'noNonInteractive',
];

/** Gives a key of `includeModules` or `packagerOptions` the type that the core expects. */
export function tightenValue(key: string, value: unknown): unknown {
  if (NAME_LISTS.includes(key)) return toList(value).flatMap(splitNames);
  if (key === 'scripts') return toList(value);
  if (FLAGS.includes(key)) return tightenFlag(value);
  return key === 'networkConcurrency' && typeof value === 'string' ? Number(value) : value;
}

/** Any other value is left for the core to refuse. */
export function tightenFlag(value: unknown): unknown {
  if (value === 'true' || value === 1) return true;
  return value === 'false' || value === '' || value === 0 ? false : value;
}

/** A variable in a list may give another list, or nothing. */
function toList(value: unknown): unknown[] {
  return [value].flat(Infinity).filter((item) => item !== null && item !== '');
}

/** serverless-webpack looks for each name within a text, so one text can hold several. */
function splitNames(item: unknown): unknown[] {
  const hasRangeOrGlob = typeof item === 'string' && /[^\s,]@|\{/.test(item);
  return typeof item === 'string' && !hasRangeOrGlob
    ? item.split(/[\s,]+/).filter(Boolean)
    : [item];
}
