import type { Warning } from '../errors/errors.ts';
import { safeText } from '../errors/redact.ts';
import type { LeftBehind } from './left-behind.ts';

export interface HostWarning extends Warning {
  /** Warnings with one code and one subject are about one problem, whatever their wording. */
  subject?: string;
}

/** How the core reports to whatever runs it: a bundler, the Serverless Framework or the CLI. */
export interface Host {
  log(message: string): void;
  warn(warning: HostWarning): void;
  /** Announces a long step. */
  progress(message: string): void;
  /** Asks for a rebuild in watch mode when this file changes. The file need not exist yet. */
  watch(file: string): void;
  /**
   * Takes what a packing left behind, which is then not logged. It is for a host that packs several
   * times in one build, and gives all the lists to `formatLeftBehindLine` at the end.
   */
  gatherLeftBehind?(list: LeftBehind[]): void;
}

/**
 * Gives a `warn` that formats each warning, and passes it on only the first time. The hosts of one
 * build may share `reported`.
 */
export function createWarnOnce(
  report: (text: string, warning: Warning) => void,
  reported = new Set<string>(),
): Host['warn'] {
  return ({ subject, ...rawWarning }) => {
    const warning = { ...rawWarning, message: safeText(rawWarning.message) };
    const key = `${warning.code} ${subject ?? warning.message}`;
    if (!reported.has(key)) report(`[${warning.code}] ${warning.message}`, warning);
    reported.add(key);
  };
}
