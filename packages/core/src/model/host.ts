import type { Warning } from '../errors/errors.ts';
import { safeText } from '../errors/redact.ts';

/** How the core speaks to whatever runs it. */
export interface Host {
  log(message: string): void;
  warn(warning: Warning): void;
  /** A long step has begun. */
  progress(message: string): void;
  /** The result depends on this file, which need not exist. */
  watch(file: string): void;
}

/** Gives a `warn` that formats each warning, and passes it on only the first time. */
export function createWarnOnce(report: (text: string, warning: Warning) => void): Host['warn'] {
  const seen = new Set<string>();
  return (given) => {
    const warning = { ...given, message: safeText(given.message) };
    const text = `[${warning.code}] ${warning.message}`;
    if (!seen.has(text)) report(text, warning);
    seen.add(text);
  };
}
