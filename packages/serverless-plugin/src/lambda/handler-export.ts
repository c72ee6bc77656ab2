// Whether a handler's module has the export that is named, as far as its text can tell.
import { FIRST_NODE_TO_IMPORT } from './find-module.ts';

/** `exports.name`, or an assignment of an object whose keys are all spelled out. */
const SPELLED_OUT_EXPORTS = /\bexports(?:\.\w|\s*=\s*\{[\w$\s,:]*\})/g;

/** `unseen`: the name is nowhere in the text, but the module may get it from elsewhere. */
export type ExportVerdict = 'possible' | 'unseen' | 'absent';

export async function judgeEsModuleExport(
  code: string,
  name: string,
  nodeMajor: number,
): Promise<ExportVerdict> {
  const { init, parse } = await import('es-module-lexer');
  await init;
  try {
    const names = parse(code)[1].map((exported) => exported.n);
    // The lexer misses some of the names in `export const a = 1, b = 2`.
    const mayBeDeclared = /\bexport\s+(?:const|let|var)\b/.test(code) && hasWord(code, name);
    const mayBeInDefault = nodeMajor >= FIRST_NODE_TO_IMPORT && names.includes('default');
    const mayBeForwarded = /\bexport\s*\*\s*from\b/.test(code);
    const isPossible = names.includes(name) || mayBeDeclared || mayBeInDefault || mayBeForwarded;
    return isPossible ? 'possible' : 'absent';
  } catch {
    // Syntax that is newer than the lexer is no reason to refuse a handler.
    return 'possible';
  }
}

export function judgeCommonJsExport(code: string, name: string): ExportVerdict {
  // From Node 24 on, `default` is the whole of `module.exports`.
  if (hasWord(code, name) || name === 'default') return 'possible';
  const rest = code.replace(SPELLED_OUT_EXPORTS, '');
  const spellsOutAll = rest !== code && !/\bexports\b/.test(rest);
  return spellsOutAll ? 'absent' : 'unseen';
}

function hasWord(code: string, word: string): boolean {
  return /^\w+$/.test(word) ? new RegExp(String.raw`\b${word}\b`).test(code) : code.includes(word);
}
