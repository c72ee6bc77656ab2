import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { create } from 'tar';
import { runServer } from 'verdaccio';
import { onTestFinished, vi } from 'vitest';
import { tempDir, writeFiles } from './folders.js';

/**
 * The files of a made-up package. It exports its `id`, and `deps()`, which loads each package that
 * it declares and can find.
 */
export function packageFiles(id, { files, mark = '', ...fields } = {}) {
  const [, name, version] = /^(.+)@(.+)$/.exec(id);
  const { dependencies, optionalDependencies, peerDependencies } = fields;
  const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const code = `exports.id = '${id}${mark}';
exports.deps = () => ${JSON.stringify(names)}.flatMap((name) => {
  try { return [[name, module.require(name)]]; } catch { return []; }
});
`;
  return {
    'package.json': { name, version, ...fields },
    [fields.main ?? 'index.js']: code,
    ...files,
  };
}

export function tarballOf(files) {
  const dir = tempDir();
  writeFiles(join(dir, 'package'), files);
  return create({ cwd: dir, gzip: true, portable: true, sync: true, noMtime: true }, [
    'package',
  ]).read();
}

/** A Verdaccio on loopback with no uplink, for one test. Reading `@private/*` takes its token. */
export async function startRegistry(packages = {}) {
  const dir = tempDir();
  // npm caches by URL, and ports are reused. This cache serves where a fixture names none.
  writeFiles(dir, { npmrc: `cache=${join(dir, 'npm-cache')}\n` });
  vi.stubEnv('npm_config_globalconfig', join(dir, 'npmrc'));
  const server = await runServer({
    self_path: dir,
    configPath: join(dir, 'config.yaml'),
    storage: join(dir, 'storage'),
    auth: { htpasswd: { file: join(dir, 'htpasswd'), algorithm: 'sha1' } },
    packages: {
      '@private/*': { access: '$authenticated', publish: '$authenticated' },
      '**': { access: '$all', publish: '$authenticated' },
    },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  const url = `http://127.0.0.1:${server.address().port}/`;

  async function put(path, body, headers) {
    const response = await fetch(url + path, {
      method: 'PUT',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`PUT ${path}: ${await response.text()}`);
    return response.json();
  }
  const { token } = await put('-/user/org.couchdb.user:tests', {
    name: 'tests',
    password: 'loopback',
  });

  async function publish(more) {
    for (const [id, definition] of Object.entries(more)) {
      const files = packageFiles(id, definition);
      const manifest = files['package.json'];
      const { name, version } = manifest;
      const data = tarballOf(files);
      const file = `${name.split('/').at(-1)}-${version}.tgz`;
      const dist = {
        tarball: `${url}${name}/-/${file}`,
        shasum: createHash('sha1').update(data).digest('hex'),
        integrity: `sha512-${createHash('sha512').update(data).digest('base64')}`,
      };
      const body = {
        name,
        'dist-tags': { latest: version },
        versions: { [version]: { ...manifest, dist } },
        _attachments: { [file]: { data: data.toString('base64'), length: data.length } },
      };
      await put(name.replace('/', '%2f'), body, { authorization: `Bearer ${token}` });
    }
  }
  await publish(packages);
  return { url, token, publish, stop };
}
