/** The flag for NODE_OPTIONS that loads a script first. Node unescapes what is in the quotes. */
export function preloadFlagOf(script: string): string {
  return `--require "${script.replace(/["\\]/g, '\\$&')}"`;
}
