import {
  createWarnOnce,
  explainError,
  PackageSplitterError,
  type Host,
} from '@package-splitter/core';
import type { CliOptions, Output, Serverless } from './types.ts';

/** One run of the framework. */
export interface Session {
  serverless: Serverless;
  options: CliOptions;
  log: Output['log'];
  host: Host;
  /** Runs a hook's work, and reports its failure as the framework does its own. */
  run(work: () => unknown): Promise<void>;
}

export function openSession(serverless: Serverless, { log, progress }: Output): Session {
  const line = progress.get('package-splitter');
  return {
    serverless,
    // The framework replaces them once it knows every plugin's.
    get options() {
      return serverless.processedInput.options;
    },
    log,
    host: {
      log: (message) => log.info(message),
      warn: createWarnOnce((text) => log.warning(text)),
      progress: (message) => line.update(message),
      watch() {},
    },
    async run(work) {
      try {
        await work();
      } catch (thrown) {
        const error = explainError(thrown);
        // The framework prints a stack trace for any class but its own.
        if (error instanceof PackageSplitterError)
          throw new serverless.classes.Error(error.message, error.code);
        throw error;
      } finally {
        line.remove();
      }
    },
  };
}
