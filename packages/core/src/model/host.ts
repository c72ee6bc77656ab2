import type { Warning } from '../errors/errors.ts';
import { safeText } from '../errors/redact.ts';
import type { LeftBehind } from './left-behind.ts';

/** How the core reports to whatever runs it: a bundler, the Serverless Framework or the CLI. */
export interface Host {
  log(message: string): void;
  warn(warning: Warning): void;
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

/** Gives a `warn` that formats each warning, and passes it on only the first time. */
export function createWarnOnce(report: (text: string, warning: Warning) => void): Host['warn'] {
  const reportedTexts = new Set<string>();
  return (rawWarning) => {
    const warning = { ...rawWarning, message: safeText(rawWarning.message) };
    const text = `[${warning.code}] ${warning.message}`;
    if (!reportedTexts.has(text)) report(text, warning);
    reportedTexts.add(text);
  };
}
