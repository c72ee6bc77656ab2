import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { afterAll, expect, onTestFinished } from 'vitest';
import { unzip } from './archives.js';
import { linkPackages } from './built.js';
import { tempDir, writeFiles } from './folders.js';
import { createProject, evaluate } from './project.js';

const tool = (name) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));

const REFUSED = 'Refused a connection to';
const home = writeFiles(tempDir(afterAll), {
  'loopback-only.cjs': `
    const { Socket } = require('node:net');
    const { connect } = Socket.prototype;
    Socket.prototype.connect = function (...args) {
      const [first, second] = args.flat();
      const host = first?.host ?? (typeof second === 'string' ? second : 'localhost');
      if (['127.0.0.1', 'localhost'].includes(host)) return connect.apply(this, args);
      console.error('${REFUSED} ' + host);
      process.exit(1);
    };`,
  // With this a server can take port 0. A port that was free earlier may be taken by another test.
  'print-ports.cjs': `
    const { Server } = require('node:net');
    const { listen } = Server.prototype;
    Server.prototype.listen = function (...args) {
      this.once('listening', () => console.error('<port ' + this.address().port + '>'));
      return listen.apply(this, args);
    };`,
});

/** An installed service, with the plugin and the tools in a node_modules above it. */
export async function createService(setup) {
  const project = await createProject(setup);
  const tools = ['webpack', 'webpack-node-externals', 'serverless-offline'];
  linkPackages(dirname(project.root), Object.fromEntries(tools.map((name) => [name, tool(name)])));
  const aws = await startAws();
  const unset = Object.keys(process.env).filter((name) => /^AWS_|proxy$/i.test(name));
  const env = {
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    AWS_ACCESS_KEY_ID: 'made-up',
    AWS_SECRET_ACCESS_KEY: 'made-up',
    AWS_CONFIG_FILE: join(home, 'none'),
    AWS_SHARED_CREDENTIALS_FILE: join(home, 'none'),
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_ENDPOINT_URL: aws.url,
    SLS_TELEMETRY_DISABLED: '1',
    SLS_SCHEMA_CACHE_BASE_DIR: home,
    NO_COLOR: '1',
    NODE_PATH: undefined,
  };
  return { ...project, ...serviceAt(project.dir, env), aws };
}

function serviceAt(dir, env) {
  /**
   * Starts the framework. `output()` gives what it has printed so far, and `lastPort()` the port of
   * the last server that it has started.
   */
  function start(framework, command) {
    const bin = join(tool(framework), 'bin/serverless.js');
    const preloads = ['loopback-only.cjs', 'print-ports.cjs'].flatMap((file) => [
      '--require',
      join(home, file),
    ]);
    const args = [...preloads, bin, ...command.split(' ')];
    const options = { cwd: dir, env, stdin: 'ignore', reject: false, all: true };
    const child = execa(process.execPath, args, options);
    let text = '';
    child.all.on('data', (chunk) => {
      text += chunk;
    });
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await child;
    });
    const ended = child.then(({ exitCode }) => exitCode);
    return {
      ended,
      output: () => text,
      lastPort: () => [...text.matchAll(/<port (\d+)>/g)].at(-1)[1],
      /** Resolves once the framework has printed `expected`, and fails if it ends before that. */
      async untilPrinted(expected) {
        const printed = new Promise((resolve) => {
          const check = () => {
            if (text.includes(expected)) resolve();
          };
          child.all.on('data', check);
          check();
        });
        await Promise.race([printed, ended]);
        expect(text).toContain(expected);
      },
    };
  }

  return {
    dir,
    start,
    /** A service in a folder of this one, which shares its manifest. */
    below: (folder) => serviceAt(join(dir, folder), env),
    /** Runs a command to its end, and gives what it printed. */
    async sls(framework, command, expected = 0) {
      const { ended, output } = start(framework, command);
      const exitCode = await ended;
      expect(exitCode, output()).toBe(expected);
      expect(output()).not.toContain(REFUSED);
      return output();
    },
    configure(config) {
      const { provider, plugins = [], ...rest } = config;
      writeFiles(dir, {
        'serverless.json': {
          service: 'shop',
          configValidationMode: 'error',
          provider: { name: 'aws', runtime: 'nodejs22.x', ...provider },
          plugins: ['package-splitter/serverless', ...plugins],
          ...rest,
        },
      });
    },
    unzip: (name) => unzip(join(dir, '.serverless', `${name}.zip`)),
  };
}

/** What the handler in `file` returns. `layer` is an unzipped layer. */
export function callHandler(dir, file, layer) {
  const code = `import('./${file}').then(async (m) => console.log(JSON.stringify(await (m.handler ?? m.default.handler)())))`;
  return evaluate(dir, code, { NODE_PATH: layer && join(layer, 'nodejs/node_modules') });
}

/**
 * Stands in for Lambda, where every function exists, and for CloudFormation, where no stack does.
 */
async function startAws() {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = String(await buffer(request));
    requests.push({ method: request.method, url: request.url, body });
    if (request.url === '/') {
      const error = '<Code>ValidationError</Code><Message>Stack with id x does not exist</Message>';
      return response.writeHead(400).end(`<ErrorResponse><Error>${error}</Error></ErrorResponse>`);
    }
    const state = { State: 'Active', LastUpdateStatus: 'Successful', PackageType: 'Zip' };
    const Layers = [{ Arn: 'arn:aws:lambda:us-east-1:000000000000:layer:deployed:1' }];
    response.end(JSON.stringify({ Configuration: { ...state, CodeSha256: 'old', Layers } }));
  }).listen(0, '127.0.0.1');
  // Closing an idle connection could race with the next request of a slow client.
  server.keepAliveTimeout = 0;
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
