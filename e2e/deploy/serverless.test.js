import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { unzip } from '../support/archives.js';
import {
  exists,
  listFiles,
  packagesIn,
  readJson,
  readText,
  tempDir,
  writeFiles,
} from '../support/folders.js';
import { callHandler, createService } from '../support/serverless.js';

const packages = {
  'left@1.0.0': { dependencies: { base: '^1.0.0' }, files: { 'NOTES.md': '', 'extra.txt': '' } },
  'right@1.0.0': { dependencies: { base: '^1.0.0' } },
  'base@1.0.0': {},
  'aws-sdk@2.0.0': {},
};
const manifest = {
  dependencies: { left: '^1.0.0', right: '^1.0.0' },
  devDependencies: { 'aws-sdk': '^2.0.0' },
};
const handlerOf = (name) =>
  `exports.handler = async () => [require('${name}').id, ...require('${name}').deps().map(([, dep]) => dep.id)];`;
const sources = { 'src/a.js': handlerOf('left'), 'src/b.js': handlerOf('right') };
const results = { a: ['left@1.0.0', 'base@1.0.0'], b: ['right@1.0.0', 'base@1.0.0'] };
const functions = { a: { handler: 'src/a.handler' }, b: { handler: 'src/b.handler' } };
const webpackConfig = (more = '') => `
  const slsw = require('package-splitter/serverless');
  class Counter { apply({ hooks }) { hooks.done.tap('count', () => console.log('<compiled>')); } }
  module.exports = {
    mode: 'none', entry: slsw.lib.entries, plugins: [new Counter()],
    externals: [require('webpack-node-externals')()], ${more}
  };`;
const compiles = (output) => output.split('<compiled>').length - 1;

const serviceWith = (files, more) =>
  createService({
    packages,
    manifest,
    files: { ...sources, 'webpack.config.js': webpackConfig(), ...files },
    ...more,
  });
const resourcesOf = ({ dir }) =>
  readJson(dir, '.serverless/cloudformation-template-update-stack.json').Resources;
const filesBelow = (dir) =>
  Object.fromEntries(listFiles(dir).map((path) => [path, readText(dir, path)]));

/** Replaces a file in one step, so that a watcher never compiles it half-written. */
function replaceFile(service, path, content) {
  service.write({ [`${path}.new`]: content });
  renameSync(join(service.dir, `${path}.new`), join(service.dir, path));
}

test('a serverless-webpack service gets a zip for each function from one compile', async () => {
  const native = (cpu) => ({ os: ['linux'], cpu: [cpu] });
  const optionalDependencies = { 'right-x64': '1.0.0', 'right-arm64': '1.0.0' };
  const service = await serviceWith(
    {
      'src/b.js': `${handlerOf('right')} exports.legacy = () => require('aws-sdk');`,
      'src/a.ts': 'not the handler',
      'data/kept.txt': '',
      'data/draft.txt': '',
      'data/.env': 'TOKEN=1',
      'job.py': '',
      '.webpack/a/left-over.js': '',
    },
    {
      packages: {
        ...packages,
        'right@1.0.0': { dependencies: { base: '^1.0.0' }, optionalDependencies },
        'right-x64@1.0.0': native('x64'),
        'right-arm64@1.0.0': native('arm64'),
      },
    },
  );
  service.configure({
    package: { individually: true, patterns: ['!**', '!**/*.md'] },
    custom: {
      webpack: {
        includeModules: true,
        excludeFiles: 'src/*.ts',
        excludeRegex: 'extra\\.',
        concurrency: '2',
        packagerOptions: { flat: true },
      },
    },
    functions: {
      a: { ...functions.a, package: { patterns: ['src/**', 'data/**', '!data/draft.txt'] } },
      b: { ...functions.b, architecture: 'arm64' },
      job: { handler: 'job.run', runtime: 'python3.12', package: { patterns: ['job.py'] } },
    },
  });
  const output = await service.sls('osls3', 'package');
  expect(compiles(output)).toBe(1);
  expect(output).toMatch(/AWS_SDK_LEFT_OUT/);
  expect(output).toMatch(/OPTION_IGNORED.*packagerOptions\.flat/);
  expect(output).not.toMatch(/SEVERAL_HANDLERS/);
  // Each of the two dependencies is in one of the zips, so neither is left behind.
  expect(output.match(/left behind: .*/g)).toEqual(['left behind: 2 secrets (.npmrc, data/.env)']);

  const [a, b] = [await service.unzip('a'), await service.unzip('b')];
  expect(await callHandler(a, 'src/a.js')).toEqual(results.a);
  expect(await callHandler(b, 'src/b.js')).toEqual([...results.b, 'right-arm64@1.0.0']);
  expect(packagesIn(b)).toEqual(['base@1.0.0', 'right-arm64@1.0.0', 'right@1.0.0']);
  expect(readText(a, 'src/a.js')).toContain('__webpack_require__');
  expect(listFiles(a).filter((path) => /^data|left/.test(path))).toEqual([
    'data/kept.txt',
    'node_modules/left/index.js',
    'node_modules/left/package.json',
  ]);
  expect(readJson(a, 'package.json')).toMatchObject({
    name: 'shop',
    version: '1.0.0',
    description: 'Packaged externals for shop',
    private: true,
    dependencies: { left: '^1.0.0' },
  });
  expect(listFiles(await service.unzip('job'))).toEqual(['job.py']);
  expect(resourcesOf(service).ALambdaFunction.Properties.Code.S3Key).toMatch(/\/a\.zip$/);
  // Ours is gone, and what another tool left there is not.
  expect(listFiles(join(service.dir, '.webpack'))).toEqual([
    expect.stringMatching(/^earlier-\w+\/a\/left-over\.js$/),
  ]);
});

test('other plugins see each step, and what they write there ships', async () => {
  const service = await serviceWith({
    'spy.js': `
      const fs = require('node:fs');
      module.exports = class {
        hooks = {
          'after:webpack:validate:validate': () => console.log('<validated>'),
          'after:webpack:compile:compile': () => fs.appendFileSync('.webpack/a/src/a.js', '\\n// stamped'),
          'after:webpack:package:packExternalModules': () =>
            fs.copyFileSync('.webpack/b/node_modules/right/index.js', '.webpack/b/generated.js'),
          'before:webpack:package:copyExistingArtifacts': () => console.log('<zipped>', fs.existsSync('.webpack/b.zip')),
        };
      };`,
  });
  service.configure({
    plugins: ['./spy.js'],
    package: { individually: true },
    custom: {
      webpack: { includeModules: true, packagerOptions: { scripts: ['echo ran > script.txt'] } },
    },
    functions,
  });
  const output = await service.sls('osls4', 'package');
  expect(output).toMatch(/<validated>[^]*<compiled>[^]*<zipped> true/);
  expect(compiles(output)).toBe(1);
  const [a, b] = [await service.unzip('a'), await service.unzip('b')];
  expect(readText(a, 'src/a.js')).toMatch(/\/\/ stamped$/);
  expect(await callHandler(a, 'src/a.js')).toEqual(results.a);
  expect(readText(b, 'generated.js')).toContain('right@1.0.0');
  expect(readText(b, 'script.txt')).toContain('ran');
  expect(exists(b, 'src/a.js')).toBe(false);
  expect(exists(service.dir, '.webpack')).toBe(false);
});

test('a TypeScript config builds one zip, which a later command reuses', async () => {
  const service = await serviceWith({
    'build.ts': `
      import slsw, { lib } from 'package-splitter/serverless';
      const mode: string = lib.options.stage === 'prod' ? 'none' : 'wrong';
      export default Promise.resolve({ mode, entry: slsw.lib.entries, externals: ['left', 'right'],
        output: { path: __dirname + '/out', filename: '[name].js', libraryTarget: 'commonjs2' } });`,
    'out/notes.txt': 'mine',
  });
  service.configure({ custom: { webpack: 'build.ts', webpackIncludeModules: true }, functions });
  await service.sls('osls3', 'webpack --stage prod');
  expect(packagesIn(join(service.dir, 'out/service'))).toHaveLength(3);
  service.write({ 'src/a.js': 'not compiled again (' });
  await service.sls('osls3', 'package --skip-build');
  const zip = await service.unzip('shop');
  expect(await callHandler(zip, 'src/a.js')).toEqual(results.a);
  expect(await callHandler(zip, 'src/b.js')).toEqual(results.b);
  expect(readText(service.dir, 'out/notes.txt')).toBe('mine');
});

test('a config that tells functions apart is compiled for each, with no modules by default', async () => {
  const service = await serviceWith({
    'webpack.config.mjs': `
      import { lib } from 'package-splitter/serverless';
      const onlyB = { apply(compiler) {
        if (compiler.options.output.path.endsWith('b')) new compiler.webpack.BannerPlugin('for b').apply(compiler);
      } };
      export default { mode: 'none', entry: lib.entries, plugins: [onlyB] };`,
    'src/a.js': `exports.handler = async () => require('left').id;`,
  });
  service.configure({
    package: { individually: true },
    custom: { webpack: { webpackConfig: 'webpack.config.mjs' } },
    functions: { ...functions, a: { handler: 'wrapper.handler', entrypoint: 'src/a.handler' } },
  });
  await service.sls('osls4', 'package');
  const [a, b] = [await service.unzip('a'), await service.unzip('b')];
  expect(listFiles(a)).toEqual(['src/a.js']);
  expect(await callHandler(a, 'src/a.js')).toBe('left@1.0.0');
  expect(readText(a, 'src/a.js')).not.toContain('for b');
  expect(readText(b, 'src/b.js')).toContain('for b');
});

test('a function that cannot share the zip of the service gets its own', async () => {
  const service = await serviceWith({
    'webpack.config.js': webpackConfig(`entry: { ...slsw.lib.entries, worker: './src/a.js' }`),
  });
  service.configure({
    custom: { webpack: { includeModules: true }, packageSplitter: { report: true } },
    functions: {
      a: functions.a,
      b: {
        ...functions.b,
        architecture: 'arm64',
        package: { patterns: ['!node_modules/base/**'] },
      },
    },
  });
  await service.sls('osls3', 'package');
  const [shop, b] = [await service.unzip('shop'), await service.unzip('b')];
  expect(listFiles(shop).filter((path) => /^(?:src|worker)/.test(path))).toEqual([
    'src/a.js',
    'worker.js',
  ]);
  expect(await callHandler(shop, 'src/a.js')).toEqual(results.a);
  expect(await callHandler(b, 'src/b.js')).toEqual(['right@1.0.0']);
  expect(readJson(service.dir, '.serverless/report.json').artifacts).toHaveLength(2);

  // Google installs from the manifest, and its handlers name no file.
  service.write({ 'webpack.config.js': webpackConfig(`entry: { index: './src/a.js' }`) });
  service.configure({
    configValidationMode: 'off',
    provider: { name: 'google' },
    custom: { webpack: { includeModules: true } },
    functions: { a: { handler: 'handler' } },
  });
  await service.sls('osls3', 'webpack');
  expect(listFiles(await service.unzip('shop'))).toEqual([
    'index.js',
    'package-lock.json',
    'package.json',
  ]);
});

test('a layer is attached to its functions, and `deploy function` leaves it there', async () => {
  const service = await serviceWith();
  const other = 'arn:aws:lambda:us-east-1:000000000000:layer:other:1';
  service.configure({
    provider: { layers: [other] },
    package: { individually: true },
    custom: { packageSplitter: { layer: { name: 'shared' } } },
    functions,
  });
  await service.sls('osls4', 'package');
  const [a, layer] = [await service.unzip('a'), await service.unzip('shared')];
  expect(packagesIn(a)).toEqual(['left@1.0.0']);
  expect(await callHandler(a, 'src/a.js', layer)).toEqual(results.a);
  const { SharedLambdaLayer, BLambdaFunction } = resourcesOf(service);
  expect(SharedLambdaLayer.Properties.Content.S3Key).toMatch(/\/shared\.zip$/);
  expect(BLambdaFunction.Properties.Layers).toEqual([other, { Ref: 'SharedLambdaLayer' }]);

  await service.sls('osls4', 'deploy function -f b');
  const puts = service.aws.requests.filter(({ method }) => method === 'PUT');
  const { ZipFile } = JSON.parse(puts.find(({ url }) => url.endsWith('shop-dev-b/code')).body);
  const upload = writeFiles(tempDir(), { 'b.zip': Buffer.from(ZipFile, 'base64') });
  const b = await unzip(join(upload, 'b.zip'));
  expect(await callHandler(b, 'src/b.js')).toEqual(results.b);
  expect(puts.filter(({ body }) => body.includes('"Layers"'))).toEqual([]);
});

test('without webpack, handlers and the layers of the service are packed as they are', async () => {
  const service = await createService({
    packages,
    manifest,
    files: {
      'api/src/a.mjs': `import { result } from '../../shared.js'; export const handler = () => result();`,
      'api/src/b.js': handlerOf('right'),
      'api/src/unused.js': '',
      'api/src/c.js': `const read = (path) => require('node:fs').readFileSync(path, 'utf8');
        exports.handler = async () => [read(process.env.NAME ?? 'data' + '.txt'), require('node:fs').readFileSync('notes/c.txt', 'utf8')];`,
      'api/notes/c.txt': 'named by the code',
      'api/data.txt': 'added by a pattern',
      'shared.js': handlerOf('left').replace('handler', 'result'),
      'api/tools/bin/run.sh': '',
      'api/tools/nodejs/package.json': {
        name: 'tools',
        dependencies: { left: '^1.0.0' },
        devDependencies: { right: '^1.0.0' },
      },
    },
  });
  const api = service.below('api');
  await service.run('install', '--prefix', 'api/tools/nodejs', '--registry', service.registry.url);
  api.configure({
    package: { individually: true },
    layers: {
      tools: { path: 'tools', package: { patterns: ['!nodejs/node_modules/**/*.md'] } },
      arm: { path: 'tools', compatibleArchitectures: ['arm64'] },
    },
    functions: {
      ...functions,
      b: { ...functions.b, package: { patterns: ['data.txt'] } },
      c: { handler: 'src/c.handler', package: { patterns: ['data.txt'] } },
    },
  });
  await api.sls('osls4', 'package');
  const [a, b, tools] = await Promise.all(['a', 'b', 'tools'].map(api.unzip));
  expect(resourcesOf(api).ALambdaFunction.Properties.Handler).toBe('api/src/a.handler');
  expect(await callHandler(a, 'api/src/a.mjs')).toEqual(results.a);
  expect(packagesIn(a)).toEqual(['base@1.0.0', 'left@1.0.0']);
  expect(await callHandler(b, 'api/src/b.js')).toEqual(results.b);
  expect(listFiles(b).filter((path) => path.startsWith('api/'))).toEqual([
    'api/data.txt',
    'api/src/b.js',
  ]);
  expect(packagesIn(tools)).toEqual(['base@1.0.0', 'left@1.0.0']);
  expect(packagesIn(await api.unzip('arm'))).toEqual(packagesIn(tools));
  // The working folder is the service's in the project, and the top of the zip on Lambda.
  expect(await callHandler(await api.unzip('c'), 'api/src/c.js')).toEqual([
    'added by a pattern',
    'named by the code',
  ]);
  expect(exists(tools, 'bin/run.sh')).toBe(true);
  expect(exists(tools, 'nodejs/node_modules/left/NOTES.md')).toBe(false);
});

test('each function is deployed with a zip that holds its handler, and all that it needs', async () => {
  const read = (path) => `require('node:fs').readFileSync(${path}, 'utf8')`;
  const service = await serviceWith(
    {
      'tsconfig.json': { compilerOptions: { module: 'commonjs' } },
      'build.ts': `
        import * as slsw from 'package-splitter/serverless';
        import * as nodeExternals from 'webpack-node-externals';
        class CopyForB { apply({ hooks }: any) { hooks.done.tap('copy', () =>
          require('node:fs').cpSync('letters', '.webpack/b/letters', { recursive: true })); } }
        export = { mode: 'none', entry: slsw.lib.entries, externals: [nodeExternals()],
          plugins: [new CopyForB()], output: { filename: '[name].js' } };`,
      'src/a.js': `exports.routes = { get() {} }; exports.handler = async () => require('manual');`,
      'src/b.js': `exports.handler = async () => ${read("process.env.NAME ?? 'letters/b.txt'")};`,
      'src/c/index.js': 'exports.handler = async () => 1;',
      'letters/b.txt': 'for b',
      'jobs/job.js': `exports.handler = async () => require('../shared.js');`,
      'shared.js': `module.exports = require('right').id;`,
      'job.py': '',
    },
    {
      packages: {
        ...packages,
        'manual@1.0.0': {
          files: {
            'index.js': `module.exports = [require('./doc/code.js'), ${read("__dirname + '/doc/data.txt'")}];`,
            'doc/code.js': `module.exports = 'code';`,
            'doc/data.txt': 'data',
            'doc/guide.html': '',
          },
        },
      },
      manifest: { dependencies: { manual: '^1.0.0', right: '^1.0.0' } },
    },
  );
  service.configure({
    package: { patterns: ['!**/doc/**', 'jobs/**'] },
    custom: { webpack: { webpackConfig: 'build.ts', includeModules: { forceExclude: 'aws-sdk' } } },
    functions: {
      a: { handler: 'src/a.routes.get' },
      b: { ...functions.b, package: { individually: true } },
      folder: { handler: 'src/c.handler' },
      folderOn24: { handler: 'src/c.handler', runtime: 'nodejs24.x' },
      python: { handler: 'job.run', runtime: 'python3.12' },
    },
  });
  expect(await service.sls('osls4', 'package')).not.toMatch(/\[[A-Z_]+\]/);
  const deployed = Object.values(resourcesOf(service))
    .filter(({ Type }) => Type === 'AWS::Lambda::Function')
    .map(({ Properties: { Handler, Code } }) => `${Handler} ${Code.S3Key.split('/').at(-1)}`);
  expect(deployed.toSorted()).toEqual([
    'job.run shop.zip',
    'src/a.routes.get shop-node.zip',
    'src/b.handler b.zip',
    'src/c.handler shop-node.zip',
    'src/c/index.handler shop-node.zip',
  ]);
  const shop = await service.unzip('shop-node');
  expect(await callHandler(shop, 'src/a.js')).toEqual(['code', 'data']);
  expect(exists(shop, 'node_modules/manual/doc/guide.html')).toBe(false);
  expect(await callHandler(shop, 'jobs/job.js')).toBe('right@1.0.0');
  expect(await callHandler(await service.unzip('b'), 'src/b.js')).toBe('for b');

  // This stands in for the esbuild step of Serverless 4, which takes the functions that it builds.
  service.write({
    'esbuild.js': `module.exports = class {
      constructor({ service, configSchemaHandler }) {
        configSchemaHandler.defineBuildProperty = () => {};
        this.hooks = { 'before:package:createDeploymentArtifacts': () =>
          console.log('<esbuild is ' + (service.build?.esbuild === false ? 'off>' : 'on>')) };
      }
    };`,
  });
  service.configure({ plugins: ['./esbuild.js'], functions });
  const output = await service.sls('osls3', 'package');
  expect(output).toContain('<esbuild is off>');
  expect(output).toMatch(/EXTERNAL_NOT_SHIPPED.* loads manual,/);

  // The template counts as it is in the end, and the zip where the framework has moved it.
  const extensions = { ALambdaFunction: { Properties: { Handler: 'src/gone.handler' } } };
  service.configure({ functions, resources: { extensions } });
  expect(await service.sls('osls3', 'package --package out', 1)).toMatch(
    /HANDLER_NOT_FOUND.*"src\/gone\.handler" of a.*\nFile: .*out.shop\.zip/,
  );
});

test('`invoke local --watch` runs the compiled function again after a change', async () => {
  const code = (mark) =>
    `exports.handler = async ({ id }) => ['${mark}', id, LOCAL, require('left').id].join();`;
  const service = await serviceWith({
    'src/a.js': code('first'),
    'src/b.js': 'is not compiled (',
    'event.json': { id: 7 },
    'webpack.config.js': webpackConfig(
      `plugins: [new (require('webpack').DefinePlugin)({ LOCAL: slsw.lib.webpack.isLocal })]`,
    ),
  });
  service.configure({ package: { individually: true }, functions });
  const invocation = service.start('osls3', 'invoke local -f a -p event.json --watch');
  await invocation.untilPrinted('first,7,true,left@1.0.0');
  await invocation.untilPrinted('Watching for changes.');
  replaceFile(service, 'src/a.js', code('second'));
  await invocation.untilPrinted('second,7,true,left@1.0.0');
});

test('the example packages, runs locally, and is served and rebuilt by serverless-offline', async () => {
  const folderOf = (path) => filesBelow(fileURLToPath(new URL(`../../${path}`, import.meta.url)));
  const real = (name) => {
    const { 'package.json': text, ...files } = folderOf(`node_modules/${name}`);
    return [`${name}@${JSON.parse(text).version}`, { files }];
  };
  const { 'package.json': text, ...files } = folderOf('examples/serverless');
  const { dependencies } = JSON.parse(text);
  const service = await createService({
    packages: Object.fromEntries(Object.keys(dependencies).map(real)),
    manifest: { dependencies },
    files,
  });
  await service.sls('osls4', 'package');
  const next = await service.unzip('next');
  expect(await callHandler(next, 'src/next.js')).toMatchObject({ body: '1.1.0' });
  expect(exists(next, 'node_modules/semver/functions/diff.js')).toBe(false);
  expect(await callHandler(await service.unzip('affected'), 'src/affected.js')).toEqual([
    'writers',
  ]);
  expect(await service.sls('osls4', 'invoke local -f next')).toContain('"body": "1.1.0"');

  // Only what webpack compiled has this name.
  const code = (mark) =>
    `exports.handler = async () => ({ statusCode: 200, body: '${mark} ' + typeof __webpack_require__ });`;
  const announceRebuild = `
    module.exports.plugins = [({ hooks }) => hooks.done.tap('test', () => {
      const code = require('node:fs').readFileSync('.webpack/service/src/next.js', 'utf8');
      if (code.includes('second ')) console.log('<rebuilt>');
    })];`;
  service.write({
    'src/next.js': code('first'),
    'webpack.config.js': files['webpack.config.js'] + announceRebuild,
  });
  // On a busy machine, starting a handler can take longer than the function's timeout.
  const flags = '--host 127.0.0.1 --httpPort 0 --lambdaPort 0 --reloadHandler --noTimeout';
  const offline = service.start('osls4', `offline start ${flags}`);
  await offline.untilPrinted('Server ready');
  // serverless-offline starts its HTTP server after its Lambda server.
  const url = `http://127.0.0.1:${offline.lastPort()}/next`;
  const get = async () => (await fetch(url, { headers: { connection: 'close' } })).text();
  expect(await get()).toBe('first function');
  replaceFile(service, 'src/next.js', code('second'));
  await offline.untilPrinted('<rebuilt>');
  expect(await get()).toBe('second function');
});

test('a mistake gets a short error with its code and fix, and no stack trace', async () => {
  const service = await serviceWith({
    'throws.js': `require('serverless-webpack');`,
    'old-lib.js': webpackConfig('entry: {}'),
    'taken.js': webpackConfig(`output: { path: __dirname + '/dist' }`),
    'dist/service/mine.txt': '',
    'src/broken.js': `require('./gone');`,
  });
  const failsWith = async (config, pattern) => {
    service.configure({ functions, ...config });
    const output = await service.sls('osls3', 'package', 1);
    expect(output).toMatch(pattern);
    expect(output).toContain('Fix: ');
    expect(output).not.toMatch(/^\s+at /m);
    expect(output.split('\n').length).toBeLessThan(24);
  };
  const handled = (handler) => ({ functions: { a: { handler } } });
  await failsWith(handled('scr/a.handler'), /HANDLER_NOT_FOUND.* of a\.\nFile: .*scr.a\.\*/);
  await failsWith(handled('src/broken.handler'), /COMPILE_FAILED[^]*broken\.js[^]*'\.\/gone'/);
  await failsWith({ custom: { webpack: 'throws.js' } }, /CONFIG_INVALID.*'serverless-webpack'/);
  await failsWith({ custom: { webpack: 'old-lib.js' } }, /no entries[^]*'serverless-webpack'/);
  await failsWith({ custom: { webpack: 'taken.js' } }, /UNSAFE_OUTPUT.*\nFile: .*dist.service/);
  expect(exists(service.dir, 'dist/service/mine.txt')).toBe(true);
  await failsWith(
    { configValidationMode: 'off', custom: { packageSplitter: { moduls: 'trace' } } },
    /custom\.packageSplitter\.moduls is not an option; the nearest is "modules"/,
  );
  rmSync(join(service.dir, 'webpack.config.js'));
  await failsWith({ custom: { webpack: { includeModules: true } } }, /FILE_NOT_FOUND.*webpack/);
});
