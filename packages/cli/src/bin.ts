#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './program.ts';

// A reader such as `head` may leave early.
process.stdout.on('error', () => process.exit());

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    // The parser has printed its own message, or the help.
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  });
