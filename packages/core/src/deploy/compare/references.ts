import { basename, dirname, posix } from 'node:path';
import type { FileReason } from '../../model/reasons.ts';
import { ANY, CWD, HERE, OWN_NAME, type Load, type PathUse } from '../../trace/scan/script-scan.ts';
import { LIKELIHOOD, likelihoodOfStep } from './likelihood.ts';
import type { Place } from './place.ts';
import type { Reference, Script, Site, Walk } from './walk.ts';
import { workingFolderFor } from './working-folder.ts';

/** The script that makes a reference, be it the user's own or an installed package's. */
export interface Referrer extends Pick<Site, 'file' | 'packageName'> {
  location: string;
  likelihood: number;
  /** The script's path in the artifact, for the chains that explain why a file ships. */
  artifactPath: string;
}

export function referrerOf({
  home,
  path,
  location,
  likelihood,
}: Place & Pick<Script, 'likelihood'>): Referrer {
  const { packageName } = home;
  const file = `${packageName ?? '.'}/${path}`;
  const artifactPath = packageName === undefined ? path : `node_modules/${file}`;
  return { file, packageName, location, likelihood, artifactPath };
}

/** What a file that is no script names is only ever a guess. */
export function referrerOfFile(place: Place): Referrer {
  return referrerOf({ ...place, likelihood: LIKELIHOOD.guessed });
}

export function toLoadReference(referrer: Referrer, load: Load): Reference {
  const text = load.code ?? load.pattern.replace(HERE, '.').replace(CWD, '.');
  const reason = load.pattern.includes(ANY) ? 'pattern' : 'import';
  const reference = toReference(referrer, { ...load, use: 'load', text }, reason);
  // In production, a branch for development is as good as absent.
  return load.development ? { ...reference, likelihood: LIKELIHOOD.guessed } : reference;
}

export function toPathReference(referrer: Referrer, pathUse: PathUse): Reference {
  const text = pathUse.pattern
    .replace(`${HERE}/${OWN_NAME}`, '__filename')
    .replace(HERE, '__dirname')
    .replace(CWD, '.')
    .replaceAll(ANY, '*');
  if (pathUse.use !== 'mention') return toReference(referrer, { ...pathUse, text }, 'asset');
  const reference = toReference(referrer, { ...pathUse, text }, 'string');
  return { ...reference, likelihood: LIKELIHOOD.guessed };
}

export function toStringReference(referrer: Referrer, text: string): Reference {
  const step = { pattern: text, text, use: 'mention', certainty: 0, line: 1, column: 1 } as const;
  return { ...toReference(referrer, step, 'string'), likelihood: LIKELIHOOD.guessed };
}

/** The folder of a script, as the start of its relative paths. */
export function folderOf({ home, location, path }: Script): Place {
  return { home, location: dirname(location), path: posix.dirname(path) };
}

/** Splits a pattern into the folder that it starts at, and a relative pattern from there. */
export function splitAnchor(
  walk: Walk,
  script: Script,
  pattern: string,
): { start: Place; relativePattern: string } {
  const relativePattern = toRelativePattern(pattern, script.location);
  const start = pattern.startsWith(CWD)
    ? workingFolderFor(walk, relativePattern)
    : folderOf(script);
  return { start, relativePattern };
}

export function toRelativePattern(pattern: string, scriptLocation: string): string {
  const hasAnchor = pattern.startsWith(HERE) || pattern.startsWith(CWD);
  if (!hasAnchor) return pattern;
  const rest = pattern.slice(1).replaceAll(OWN_NAME, () => basename(scriptLocation));
  // In `__dirname + name`, the unknown part brings the slash.
  return rest === '' || rest.startsWith('/') ? `.${rest}` : `./${rest}`;
}

function toReference(
  referrer: Referrer,
  step: Pick<Load, 'pattern' | 'certainty'> & Pick<Reference, 'use' | 'text' | 'line' | 'column'>,
  reason: FileReason['reason'],
): Reference {
  const { file, packageName, location, artifactPath } = referrer;
  const { use, text, line, column } = step;
  return {
    file,
    packageName,
    line,
    column,
    text,
    use,
    likelihood: likelihoodOfStep(referrer.likelihood, step.certainty),
    isFromWorkingFolder: step.pattern.startsWith(CWD),
    scriptLocation: location,
    why: { reason, from: artifactPath, request: text },
  };
}
