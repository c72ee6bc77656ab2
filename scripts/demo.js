// Builds the example with each bundler, moves the artifacts away and runs them.
import { mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { callHandler, expected, installExample, packRepository } from './service-example.js';

const bundlers = ['webpack', 'rollup'];
const work = mkdtempSync(join(tmpdir(), 'splitter-demo-'));
const project = join(work, 'service');
try {
  console.log('Installing examples/service with the packed tarball...');
  await installExample(project, await packRepository(work));
  for (const bundler of bundlers) {
    await execa('npm', ['run', `build:${bundler}`], { cwd: project, stdio: 'inherit' });
    renameSync(join(project, 'dist'), join(work, bundler));
  }
  rmSync(project, { recursive: true });
  for (const bundler of bundlers) {
    console.log(`\nThe ${bundler} artifact, with its project deleted:`);
    for (const [name, wanted] of Object.entries(expected)) {
      const value = await callHandler(join(work, bundler), `${name}.js`);
      console.log(`  ${value === wanted ? 'ok   ' : 'WRONG'} ${name.padEnd(10)} ${value}`);
      if (value !== wanted) process.exitCode = 1;
    }
  }
} finally {
  rmSync(work, { recursive: true, force: true });
}
