import {
  createWarnOnce,
  explainError,
  PackageSplitterError,
  type Host,
} from '@package-splitter/core';
import type { CliOptions, FrameworkOutput, Serverless } from './types.ts';

/** One run of the framework. */
export interface Session {
  serverless: Serverless;
  options: CliOptions;
  log: FrameworkOutput['log'];
  host: Host;
  /** The keys of the functions that are left to the esbuild step of Serverless 4. */
  esbuildFunctions: Set<string>;
  /** Runs a hook's work, and reports a failure in the way that the framework reports its own. */
  runHook(work: () => unknown): Promise<void>;
}

export function openSession(serverless: Serverless, { log, progress }: FrameworkOutput): Session {
  const progressLine = progress.get('package-splitter');
  return {
    serverless,
    // The framework replaces the options object once it knows the options of every plugin.
    get options() {
      return serverless.processedInput.options;
    },
    log,
    esbuildFunctions: new Set(),
    host: {
      log: (message) => log.info(message),
      warn: createWarnOnce((text) => log.warning(text)),
      progress: (message) => progressLine.update(message),
      watch() {},
      // `packGroups` logs the line. Other packings are of layers, or only zip folders.
      gatherLeftBehind() {},
    },
    async runHook(work) {
      try {
        await work();
      } catch (error) {
        throw toFrameworkError(serverless, explainError(error));
      } finally {
        progressLine.remove();
      }
    },
  };
}

/** Whether another plugin hooks an event that `events` matches. Pass only `webpack:*` events. */
export function isHookedByAnotherPlugin({ serverless }: Session, events: RegExp): boolean {
  return Object.entries(serverless.pluginManager.hooks).some(([event, hooks = []]) => {
    // We hook each `webpack:` event itself, but not its `before:` or `after:`.
    const ourHookCount = event.startsWith('webpack:') ? 1 : 0;
    return events.test(event) && hooks.length > ourHookCount;
  });
}

/** The framework prints a stack trace for an error of any class but its own. */
function toFrameworkError(serverless: Serverless, error: Error): Error {
  if (!(error instanceof PackageSplitterError)) return error;
  return new serverless.classes.Error(error.message, error.code);
}
