import { createPrivateKey, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { looksLikeSecret } from './looks-like-secret.ts';
import { generateKeys } from './secrets.fixture.ts';

const { privateKey, publicKey } = generateKeys();
const data = randomBytes(96).toString('base64');
const block = (label: string, body: string): string =>
  `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----\n`;
const words = (text: string): string[] => text.trim().split(/\s+/);

test.for(
  words(`.env .ENV .env.local .env-prod prod.env app.env.production .envrc .dev.vars .dev.vars.test
    .npmrc .yarnrc .yarnrc.yml .netrc _netrc .git-credentials .aws/credentials .pgpass
    .docker/config.json .kube/config kubeconfig id_rsa id_ed25519_work a.p12 a.PFX a.jks tls.key
    example.com.key privkey.pem`),
)('%s is a secret by its name, at any depth', (name) => {
  expect(looksLikeSecret(name, { content: 'made up' })).toBe(true);
  expect(looksLikeSecret(`a/b/${name}`, { content: 'made up' })).toBe(true);
});

test.for(
  words(`.env.example .env.local.sample example.env .dev.vars.example env.js prod.env.js .env.js
    env.d.ts environment.ts id_rsa.pub public.key cert.pem truststore.jks credentials config.json
    .env-keep .aws/config keyboard.js .env/readme.txt`),
)('%s is not a secret by its name', (name) => {
  expect(looksLikeSecret(name, { content: 'made up' })).toBe(false);
});

test.for(
  Object.entries({
    PEM: `Notes\n${privateKey}`,
    'UTF-16': Buffer.from(`\uFEFF${privateKey}`, 'utf16le'),
    encrypted: `a\n${block('RSA PRIVATE KEY', `Proc-Type: 4,ENCRYPTED\nDEK-Info: A,B\n\n${data}`)}`,
    OpenSSH: `key: |\n${block('OPENSSH PRIVATE KEY', data).replaceAll(/^/gm, '  ')}`,
    PGP: `a\n${block('PGP PRIVATE KEY BLOCK', `Version: 2\n\n${data}`)}`,
    PuTTY: `PuTTY-User-Key-File-3: ssh-rsa\nPrivate-Lines: 1\n${data}`,
    JSON: JSON.stringify({ key: privateKey }),
    'JSON in JSON': JSON.stringify([JSON.stringify({ key: privateKey })]),
    JWK: JSON.stringify(createPrivateKey(privateKey).export({ format: 'jwk' })),
    'service account': JSON.stringify({ type: 'service_account', private_key: 'made up' }),
    kubeconfig: `users:\n- user:\n    client-key-data: ${data}`,
    Docker: JSON.stringify({ auths: { host: { auth: 'made up' } } }),
    AWS: '[default]\naws_secret_access_key = made-up',
  }),
)('%s is a secret by its content', ([, content]) => {
  expect(looksLikeSecret('data', { content })).toBe(true);
});

test.for(
  Object.entries({
    'tls.key': publicKey,
    'ca.pem': block('CERTIFICATE', data),
    'wrap.js': "const pem = '-----BEGIN PRIVATE KEY-----\\n' + body + '-----END PRIVATE KEY-----';",
    'cut.md': `Paste:\n${block('PRIVATE KEY', `${data}...`)}`,
    'blank.md': `Paste:\n${block('PRIVATE KEY', 'X'.repeat(64))}`,
    'login.js': 'login({ "type": "service_account", "private_key": process.env.KEY });',
    'blank.json': JSON.stringify({ type: 'service_account', private_key: '${KEY}' }),
    'google.example.json': JSON.stringify({ type: 'service_account', private_key: 'yours' }),
    'sky.env': Buffer.from([0x86, 0x16, 0, 0]),
  }),
)('%s raises no alarm', ([name, content]) => {
  expect(looksLikeSecret(name, { content })).toBe(false);
});

test('a template that holds a real key is a secret', () => {
  expect(looksLikeSecret('.env.example', { content: `KEY="${privateKey}"` })).toBe(true);
});

test('a link, or a file that is gone, is judged by its name', () => {
  expect(looksLikeSecret('id_rsa', { link: 'a' })).toBe(true);
  expect(looksLikeSecret('a.txt', { source: '/no/such/file' })).toBe(false);
});
