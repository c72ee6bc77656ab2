import { join } from 'node:path';
import { escapeGlob } from '../../../encoding/globs.ts';
import { PackageSplitterError, type Warning } from '../../../errors/errors.ts';
import { findFiles } from '../../../project/disk.ts';
import type { Project } from '../../../project/project.ts';
import { PROCFILE, type StartNeed } from './read-starts.ts';

export function createUnbuiltError(
  { dir, manifest }: Project,
  need: StartNeed,
): PackageSplitterError {
  const problem = `${manifest.name ?? dir} has not been built: ${subjectOf(need)} needs ${need.name}, which does not exist.`;
  // Some frameworks build a whole package, with a copy of the manifest and its scripts.
  const options = { cwd: dir, ignore: ['node_modules/**'] };
  const [manifestCopy] = findFiles('{build,dist,out}/package.json', options);
  const folder = manifestCopy?.replace('/package.json', '');
  const isBuiltThere =
    folder && findFiles(`${folder}/${escapeGlob(need.name)}`, options).length > 0;
  const hint = isBuiltThere
    ? `${folder}/${need.name} does. Start that: put \`cd ${folder} &&\` in front of the command.`
    : 'Build it first, or correct that path.';
  return new PackageSplitterError('PACKAGE_NOT_BUILT', problem, {
    file: join(dir, 'package.json'),
    hint,
  });
}

/** The warning for a way to start that needs a devDependency, or a file that does not exist. */
export function createUnmetWarning(need: StartNeed): Warning {
  const { name, devDependency, step } = need;
  const problem =
    devDependency === undefined
      ? `needs ${name}, which does not exist. Build it first`
      : `needs ${name === devDependency ? '' : `${name}, of `}the devDependency ${devDependency}, ` +
        `which does not ship. Move ${devDependency} to dependencies`;
  const alternative =
    devDependency === undefined || step.isHook
      ? ''
      : ', add a start:prod script that does without it';
  return toWarning(need, `${problem}${alternative}, or ${describeOmission(need)}.`);
}

export function createEnvFileWarning(need: StartNeed): Warning {
  return toWarning(
    need,
    `needs ${need.name}, which does not ship, as it looks like a secret. Name it in \`include\`, ` +
      'use --env-file-if-exists, or name it in `exclude` if the host supplies it.',
  );
}

export function createOutsideWarning(need: StartNeed): Warning {
  return toWarning(
    need,
    `needs ${need.name}, which lies outside the package and does not ship. Move it into the ` +
      `package, or ${describeOmission(need)}.`,
  );
}

function toWarning(need: StartNeed, text: string): Warning {
  return {
    code: 'NOT_SHIPPED',
    message: `In the artifact, ${subjectOf(need)} would fail: it ${text}`,
  };
}

function subjectOf(need: StartNeed): string {
  return need.start === PROCFILE && !need.step.isHook
    ? 'the Procfile'
    : `the ${scriptOf(need)} script`;
}

function describeOmission(need: StartNeed): string {
  if (need.start === PROCFILE && !need.step.isHook) return 'name the Procfile in `exclude`';
  return `leave the script out with --omit-script ${scriptOf(need)} (omitScripts)`;
}

/** A `pre` or `post` script can be left out alone. Any other takes the whole start with it. */
function scriptOf({ start, step }: StartNeed): string {
  const hook = step.isHook ? step.callers.find((name) => /^(?:pre|post)/.test(name)) : undefined;
  return hook ?? start;
}
