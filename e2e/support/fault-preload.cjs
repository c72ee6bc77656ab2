// Preloaded into a build, to upset its calls that change the disk. FAULT is JSON:
//   at     the number of the call, or a pattern for "<function> <paths>" whose first match it is
//   act    "kill", "full" (this and all later writes fail), or code to run before the call
//   held   { at, code, times }: the calls that match the pattern `at` fail with `code`, each the
//          first `times` times or always. Waits take no time then.
//   log    a file that gets a line for each call
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const { at, act, held, log } = JSON.parse(process.env.FAULT);
const WRITES = ['mkdir', 'mkdtemp', 'writeFile', 'appendFile', 'copyFile', 'symlink'];
let [count, reached, busy] = [0, false, false];

const refusals = new Map();
if (held) Atomics.wait = () => 'timed-out';

function refuse(syscall, line) {
  // A folder that is swapped is set aside under a new number each time.
  const call = line.replace(/old-\d+/, 'old');
  refusals.set(call, (refusals.get(call) ?? 0) + 1);
  if (refusals.get(call) > held.times) return;
  throw Object.assign(new Error(`${held.code}: ${line}`), { code: held.code, syscall });
}

function upset(name, args) {
  const line = [name, ...args.slice(0, /rename|copyFile/.test(name) ? 2 : 1)].join(' ');
  if (log) fs.appendFileSync(log, `${line}\n`);
  if (held && new RegExp(held.at).test(line)) refuse(name, line);
  const due = typeof at === 'string' ? new RegExp(at).test(line) : count++ === at;
  if (due && !reached) {
    reached = true;
    if (act === 'kill') process.kill(process.pid, 'SIGKILL');
    else if (act !== 'full') new Function('fs', 'require', act)(fs, require);
  }
  if (act === 'full' && reached && (due || WRITES.includes(name))) {
    const error = new Error('ENOSPC: no space left on device, write');
    throw Object.assign(error, { code: 'ENOSPC', syscall: 'write' });
  }
}

for (const name of [...WRITES, 'rename', 'rm', 'rmdir', 'chmod']) {
  const real = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    if (busy) return real(...args);
    busy = true;
    try {
      upset(name, args);
      return real(...args);
    } finally {
      busy = false;
    }
  };
}
syncBuiltinESMExports();
