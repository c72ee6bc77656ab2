/** Text that a glob matches as it stands. */
export function escapeGlob(text: string): string {
  return text.replace(/[()[\]{}|*?]|^!|[!+@](?=\()/g, '\\$&');
}

/**
 * A glob, and the same with its parts that have no `*` taken as plain names. Routers name folders
 * `(admin)` or `[id]`, and whoever writes `(admin)/*.js` means that folder.
 */
export function withPlainNames(glob: string): string[] {
  const plain = glob
    .split('/')
    .map((part) => (/[*\\]/.test(part) ? part : escapeGlob(part)))
    .join('/');
  return plain === glob ? [glob] : [glob, plain];
}
