import { isRecord } from '../../encoding/json.ts';

/** pnpm writes these on one line. */
const INLINE = new Set(['resolution', 'engines', 'os', 'cpu', 'libc']);
/** Text that YAML reads as the same text without quotes: a word, or a version of three parts. */
const PLAIN = /^(?:[a-z/^]|\d+\.\d+\.)(?:[\w@/^.+=()~-]|:(?=\w))*$/i;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;

/** YAML for lockfile data. A general emitter takes longer than all the rest of pruning. */
export function formatFields(fields: Record<string, unknown>, indent = ''): string {
  let text = '';
  for (const key in fields) text += formatField(key, fields[key], indent);
  return text;
}

export function formatField(key: string, value: unknown, indent = ''): string {
  if (value === undefined) return '';
  const nested = isRecord(value) && !INLINE.has(key) ? formatFields(value, `${indent}  `) : '';
  return `${indent}${scalar(key)}:${nested ? `\n${nested}` : ` ${inline(value)}\n`}`;
}

function inline(value: unknown): string {
  if (typeof value === 'string') return scalar(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const pairs = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${pairs.map(([key, item]) => `${scalar(key)}: ${inline(item)}`).join(', ')}}`;
}

function scalar(text: string): string {
  if (PLAIN.test(text) && !KEYWORD.test(text)) return text;
  return /[^ -~]/.test(text) ? JSON.stringify(text) : `'${text.replaceAll("'", "''")}'`;
}
