// Preloaded into a build, to upset its calls that change the disk. FAULT is JSON:
//   at     the number of the call, or a pattern for "<function> <paths>" whose first match it is
//   act    "kill", "full" (this and all later writes fail), or code to run before the call
//   log    a file that gets a line for each call
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const { at, act, log } = JSON.parse(process.env.FAULT);
const WRITES = ['mkdir', 'mkdtemp', 'writeFile', 'appendFile', 'copyFile', 'symlink'];
let [count, reached, busy] = [0, false, false];

function upset(name, args) {
  const line = [name, ...args.slice(0, /rename|copyFile/.test(name) ? 2 : 1)].join(' ');
  if (log) fs.appendFileSync(log, `${line}\n`);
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
