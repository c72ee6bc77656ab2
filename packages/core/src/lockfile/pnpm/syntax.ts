// Prints lockfile data as YAML. A general YAML emitter takes longer than all the rest of pruning.
import { isRecord } from '../../encoding/json.ts';

/** pnpm writes these fields on one line. */
const INLINE_FIELDS = new Set(['resolution', 'engines', 'os', 'cpu', 'libc']);
/** Text that YAML reads as the same text without quotes: a word, or a version of three parts. */
const PLAIN_TEXT = /^(?:[a-z/^]|\d+\.\d+\.)(?:[\w@/^.+=()~-]|:(?=\w))*$/i;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
const OUTSIDE_PRINTABLE_ASCII = /[^ -~]/;

export function formatFields(fields: Record<string, unknown>, indent = ''): string {
  let text = '';
  for (const key in fields) text += formatField(key, fields[key], indent);
  return text;
}

/** Returns the lines of one field, or an empty string if its value is `undefined`. */
export function formatField(key: string, value: unknown, indent = ''): string {
  if (value === undefined) return '';
  const label = `${indent}${formatString(key)}:`;
  if (isRecord(value) && !INLINE_FIELDS.has(key)) {
    const nestedLines = formatFields(value, `${indent}  `);
    if (nestedLines !== '') return `${label}\n${nestedLines}`;
  }
  return `${label} ${formatInline(value)}\n`;
}

function formatInline(value: unknown): string {
  if (typeof value === 'string') return formatString(value);
  if (Array.isArray(value)) return `[${value.map(formatInline).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const pairs = Object.entries(value)
    .filter(([, fieldValue]) => fieldValue !== undefined)
    .map(([key, fieldValue]) => `${formatString(key)}: ${formatInline(fieldValue)}`);
  return `{${pairs.join(', ')}}`;
}

function formatString(text: string): string {
  if (PLAIN_TEXT.test(text) && !KEYWORD.test(text)) return text;
  // Only a double-quoted YAML string has escapes, and those of JSON are valid in it.
  if (OUTSIDE_PRINTABLE_ASCII.test(text)) return JSON.stringify(text);
  return `'${text.replaceAll("'", "''")}'`;
}
