/**
 * Applies a git patch to one package, whose files `read` gives by path. Returns each changed file's
 * new text, or `null` for a deleted one. A patch that is already applied changes nothing.
 *
 * Its source is shipped in artifacts, so it must use nothing from outside itself.
 */
export function applyPatch(
  patch: string,
  name: string,
  read: (path: string) => string | undefined,
): Map<string, string | null> {
  const changes = new Map<string, string | null>();
  // patch-package's paths start at the project; other tools' start at the package.
  const within = (path: string): string =>
    path.replace(/\s+$/, '').split(`node_modules/${name}/`).at(-1) ?? path;
  const bare = (line: string): string => line.replace(/\r$/, '');

  function patchLines(original: string[], hunks: string[], reverse: boolean): string[] | undefined {
    const lines = [...original];
    let shift = 0;
    for (const hunk of hunks) {
      const [header = '', ...body] = hunk.replace(/\n$/, '').split('\n');
      const side = (sign: string): string[] =>
        body
          .filter((line) => /^(?: |\r?$)/.test(line) || line.startsWith(sign))
          .map((line) => line.slice(1));
      const [before, after] = reverse ? [side('+'), side('-')] : [side('-'), side('+')];
      const start = Math.max(0, Number(/^-(\d+)/.exec(header)?.[1]) - 1) + shift;
      const fitsAt = (at: number): boolean =>
        at >= 0 &&
        at + before.length <= lines.length &&
        before.every((line, i) => bare(line) === bare(lines[at + i] ?? ''));
      let at: number | undefined;
      for (let away = 0; at === undefined && away <= lines.length; away++)
        at = [start + away, start - away].find(fitsAt);
      if (at === undefined) return undefined;
      lines.splice(at, before.length, ...after);
      shift += after.length - before.length;
    }
    return lines;
  }

  for (const section of patch.split(/^diff --git /m).slice(1)) {
    const [head = '', ...hunks] = section.split(/^@@ /m);
    const [, from, to] = /^"?a\/(.+?)"? "?b\/(.+?)"?$/m.exec(head) ?? [];
    if (
      from === undefined ||
      to === undefined ||
      /^(?:GIT binary|Binary files)/m.test(head) ||
      /(?:^|\/)\.\.\//.test(to + '/' + from)
    ) {
      throw new Error(`the change to ${to ?? 'a file'} is binary, or not inside the package`);
    }
    const [source, target] = [within(from), within(to)];
    if (/^deleted file/m.test(head)) {
      changes.set(source, null);
      continue;
    }
    const lines = /^new file/m.test(head) ? [''] : (read(source) ?? read(target))?.split('\n');
    const [forward, backward] = [false, true].map(
      (reverse) => lines && patchLines(lines, hunks, reverse),
    );
    // A patch that only adds lines can fit twice, and one that only removes them can fit in reverse.
    const applied = backward && (!forward || backward.length < (lines?.length ?? 0));
    const result = applied && !/^new file/m.test(head) ? lines : forward;
    if (!result) throw new Error(`${source} is not as the patch expects`);
    if (source !== target) changes.set(source, null);
    if (result.join('\n') !== read(target)) changes.set(target, result.join('\n'));
  }
  return changes;
}
