/** The `npm:` in `npm:^1`, but not that of an alias such as `npm:other@^1`. */
const PROTOCOL_BEFORE_RANGE = /^npm:(?![@a-z])/i;

/** Turns Yarn's `npm:^1` into `^1`, because other package managers would read it as an alias. */
export function toPortableRange(spec: string): string {
  return spec.replace(PROTOCOL_BEFORE_RANGE, '');
}
