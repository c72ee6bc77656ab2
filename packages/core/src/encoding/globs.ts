/** Brackets, `|` and wildcards; a leading `!`; and the sign that opens a group, as in `@(a|b)`. */
const GLOB_SYNTAX = /[()[\]{}|*?]|^!|[!+@](?=\()/g;

/** Gives a glob that matches exactly `text`. */
export function escapeGlob(text: string): string {
  return text.replace(GLOB_SYNTAX, '\\$&');
}

/**
 * Gives the glob, and a second one in which each segment without a `*` is a plain name. Routers
 * name folders `(admin)` or `[id]`, and whoever writes `(admin)/*.js` means that folder.
 */
export function withPlainNames(glob: string): string[] {
  const plain = glob
    .split('/')
    .map((part) => (/[*\\]/.test(part) ? part : escapeGlob(part)))
    .join('/');
  return plain === glob ? [glob] : [glob, plain];
}
