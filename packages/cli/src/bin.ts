#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './program.ts';

const USAGE_ERROR_EXIT_CODE = 2;

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    if (!(error instanceof CommanderError)) throw error;
    // Commander has already printed its message. It also throws after the help or the version.
    process.exitCode = error.exitCode === 0 ? 0 : USAGE_ERROR_EXIT_CODE;
  });
