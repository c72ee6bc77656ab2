import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fingerprint } from '../encoding/digest.ts';
import { readText } from '../project/disk.ts';
import { markUsed } from './cache.ts';

/**
 * Remembers the last write to one output, so that the same content is not written again. It holds
 * two signatures: that of the files that went in, and that of the output as it was left on disk.
 */
export interface OutputStamp {
  /** `readOutputSignature` may be costly, so it is called only if the input signature matches. */
  matches(inputSignature: string, readOutputSignature: () => string): boolean;
  save(inputSignature: string, outputSignature: string): void;
}

/** Without a cache nothing is remembered, so no output counts as up to date. */
const NO_STAMP: OutputStamp = { matches: () => false, save: () => {} };

export function openOutputStamp(cacheDir: string | undefined, outputPath: string): OutputStamp {
  if (!cacheDir) return NO_STAMP;
  const stampFile = join(cacheDir, 'outputs', fingerprint([outputPath]));
  return {
    matches(inputSignature, readOutputSignature) {
      const [savedInput, savedOutput] = readText(stampFile)?.split('\n') ?? [];
      markUsed(stampFile);
      return savedInput === inputSignature && savedOutput === readOutputSignature();
    },
    save(inputSignature, outputSignature) {
      mkdirSync(dirname(stampFile), { recursive: true });
      writeFileSync(stampFile, `${inputSignature}\n${outputSignature}`);
    },
  };
}
