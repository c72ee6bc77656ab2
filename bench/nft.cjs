// Traces with @vercel/nft, which is loaded from the working folder:
//   node nft.cjs zip <out> <entry>...    one zip for each entry
//   node nft.cjs copy <out> <entry>      one folder
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { cpSync, mkdirSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join, parse, resolve } = require('node:path');

const { nodeFileTrace } = createRequire(resolve('package.json'))('@vercel/nft');

const options = {
  // Node 20.19 resolves `module-sync` exports, but nft follows them by default only from Node 22.
  conditions: ['node', 'module-sync'],
  // No Node that runs these artifacts reads `main` where a package has `exports`.
  exportsOnly: true,
  // The entries share what has been read and parsed.
  cache: Object.create(null),
};

async function zip(files, archive) {
  const child = spawn('zip', ['-q', '-@', archive], { stdio: ['pipe', 'inherit', 'inherit'] });
  child.stdin.end([...files].join('\n'));
  const [exitCode] = await once(child, 'close');
  if (exitCode !== 0) throw new Error(`zip failed on ${archive}.`);
}

async function zipEach(out, entries) {
  mkdirSync(out, { recursive: true });
  const zips = [];
  for (const entry of entries) {
    const { fileList } = await nodeFileTrace([entry], options);
    // The next entry is traced while this one is compressed.
    zips.push(zip(fileList, join(out, `${parse(entry).name}.zip`)));
  }
  await Promise.all(zips);
}

async function copy(out, entries) {
  const { fileList } = await nodeFileTrace(entries, options);
  for (const file of fileList)
    cpSync(file, join(out, file), { recursive: true, verbatimSymlinks: true });
}

const [command, out, ...entries] = process.argv.slice(2);
void (command === 'zip' ? zipEach : copy)(out, entries);
