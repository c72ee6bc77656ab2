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
  // Git writes the bytes of a name that is not ASCII in octal.
  const unquoted = (path: string): string =>
    path.replace(/(?:\\[0-3][0-7]{2})+|\\(["\\])/g, (run, plain?: string) => {
      const bytes = run.split('\\').map((octal) => Number.parseInt(octal, 8));
      return plain ?? Buffer.from(bytes.slice(1)).toString();
    });
  // patch-package's paths start at the project; other tools' start at the package.
  const within = (path: string): string =>
    unquoted(path).trimEnd().split(`node_modules/${name}/`).at(-1) ?? path;
  const bare = (line: string): string => line.replace(/\r$/, '');
  // A checkout on Windows gives every line of the patch a carriage return, whatever the package has.
  const converted = /^(?:diff --git|\+\+\+) .*\r\n/m.test(patch) && !/(?<!\r)\n/.test(patch);
  let text = converted ? patch.replaceAll('\r\n', '\n') : patch;
  if (!/^diff --git /m.test(text)) {
    text = text.replace(
      /^--- ([^\t\n]+).*\n\+\+\+ ([^\t\n]+).*$/gm,
      (_, from: string, to: string) => {
        const path = (to === '/dev/null' ? from : to).replace(/^[ab]\//, '');
        const kind =
          from === '/dev/null' ? '\nnew file' : to === '/dev/null' ? '\ndeleted file' : '';
        return `diff --git a/${path} b/${path}${kind}`;
      },
    );
  }

  function parseHunk(hunk: string) {
    const [header = '', ...body] = hunk.replace(/\n$/, '').split('\n');
    const [, start, removed = 1, added = 1] =
      /^-(\d+)(?:,(\d+))? \+\d+(?:,(\d+))?/.exec(header) ?? [];
    const side = (sign: string) => {
      const has = (line = '\\'): boolean => /^(?: |\r?$)/.test(line) || line.startsWith(sign);
      const unended = body.some((line, at) => line.startsWith('\\') && has(body[at - 1]));
      return { lines: body.filter((line) => has(line)).map((line) => line.slice(1)), unended };
    };
    const [old, fresh] = [side('-'), side('+')];
    // An editor may trim blank context from the end, which shortens both sides alike.
    const short = Number(removed) - old.lines.length;
    if (start === undefined || short > 3 || short !== Number(added) - fresh.lines.length)
      throw new Error(`the hunk "@@ ${bare(header)}" is cut short or damaged`);
    // Text that ends in a newline splits into one more line, an empty one.
    if (old.unended !== fresh.unended) (old.unended ? fresh : old).lines.push('');
    return { start: Math.max(0, Number(start) - 1), old: old.lines, fresh: fresh.lines };
  }

  function patchLines(original: string[], hunks: string[], reverse: boolean): string[] | undefined {
    let lines = original;
    let shift = 0;
    const ending = converted && original[0]?.endsWith('\r') ? '\r' : '';
    for (const { start: given, old, fresh } of hunks.map(parseHunk)) {
      const [before, after] = reverse ? [fresh, old] : [old, fresh];
      const start = Math.min(given + shift, lines.length);
      const fitsAt = (at: number): boolean =>
        at >= 0 &&
        at + before.length <= lines.length &&
        before.every((line, i) => bare(line) === bare(lines[at + i] ?? ''));
      let at: number | undefined;
      for (let away = 0; at === undefined && away <= lines.length; away++)
        at = [start + away, start - away].find(fitsAt);
      if (at === undefined) return undefined;
      const rest = lines.slice(at + before.length);
      const isLast = (i: number): boolean => rest.length === 0 && i === after.length - 1;
      lines = lines.slice(0, at).concat(
        after.map((line, i) => (isLast(i) ? line : line + ending)),
        rest,
      );
      shift += after.length - before.length;
    }
    return lines;
  }

  for (const section of text.split(/^diff --git /m).slice(1)) {
    const [head = '', ...hunks] = section.split(/^@@ /m);
    const [, from, to] = /^"?a\/(.+?)"? "?b\/(.+?)"?$/m.exec(head) ?? [];
    const [source, target] = [within(from ?? ''), within(to ?? '')];
    if (
      /^(?:GIT binary|Binary files)/m.test(head) ||
      [source, target].some((path) => /^$|^[\\/]|(?:^|[\\/])\.\.(?:[\\/]|$)/.test(path))
    ) {
      throw new Error(`the change to ${to ?? 'a file'} is binary, or not inside the package`);
    }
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
