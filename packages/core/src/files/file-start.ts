// What the first bytes of a file say about how it is run.
import { readSync } from 'node:fs';
import type { ArtifactFile } from '../model/file-tree.ts';
import { withFile } from '../project/disk.ts';

/** Linux reads no more than this of a `#!` line. */
const START_LENGTH = 256;
/** ELF, and Mach-O for 64 bits, each as its first four bytes in Latin-1. */
const BINARY_MAGICS = ['\x7fELF', '\xcf\xfa\xed\xfe'];
/** Files of these kinds are many and are never run, so they are not opened. */
const DATA_EXTENSION = /\.(?:json|map|md|d\.[cm]?ts|css|html|svg|png|txt|ya?ml)$/;
/** A shared library is loaded without an execute bit, and most are published without one. */
const LIBRARY_EXTENSION = /\.(?:node|so(?:\.[\d.]+)?|dylib)$/;

/** The first bytes of a file, as Latin-1. */
export function readStart(file: Exclude<ArtifactFile, { link: string }>): string {
  if (!('source' in file)) return Buffer.from(file.content).toString('latin1', 0, START_LENGTH);
  const buffer = Buffer.allocUnsafe(START_LENGTH);
  const length = withFile(file.source, 'r', (descriptor) => readSync(descriptor, buffer));
  return buffer.toString('latin1', 0, length);
}

/** Whether a file is a script with a `#!` line or a compiled program, for Linux or macOS. */
export function looksExecutable(source: string): boolean {
  if (DATA_EXTENSION.test(source) || LIBRARY_EXTENSION.test(source)) return false;
  // A shell also runs a script that has no such line.
  if (source.endsWith('.sh')) return true;
  const start = readStart({ source });
  return /^#! *\//.test(start) || BINARY_MAGICS.includes(start.slice(0, 4));
}

/** Linux takes the carriage return for a part of the interpreter's name, and finds none. */
export function hasCrlfShebang(start: string): boolean {
  return /^#![^\n]+\r\n/.test(start);
}

/** The name of the program that a `#!` line asks for, directly or through `env`. */
export function parseInterpreter(start: string): string | undefined {
  const [, line = ''] = /^#!(.*)/.exec(start) ?? [];
  const words = line.trim().split(/\s+/);
  const names = words.filter((word) => !/^-|=/.test(word)).map((word) => word.split('/').at(-1));
  return names.find((name) => name && name !== 'env');
}
