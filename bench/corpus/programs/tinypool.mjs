import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import Tinypool from 'tinypool';
const folder = mkdtempSync(`${tmpdir()}/corpus-`);
const filename = `${folder}/worker.mjs`;
writeFileSync(filename, 'export default ({ a, b }) => a * b;');
for (const runtime of ['worker_threads', 'child_process']) {
  const pool = new Tinypool({ filename, runtime, minThreads: 1, maxThreads: 1 });
  console.log(runtime, await pool.run({ a: 6, b: 7 }));
  await pool.destroy();
}
rmSync(folder, { recursive: true });
