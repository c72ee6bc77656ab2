// What a file's name says about whether it holds credentials. Names are compared in lower case.

/**
 * `secret` settles it. `key` is a name that public keys have too, and `env` one that a binary
 * format has too, so the content can still clear those. `template` is a file to be filled in.
 */
export type NameKind = 'secret' | 'key' | 'env' | 'template' | 'ordinary';

const TEMPLATE = /(?:^|[._-])(?:example|sample|template|tmpl|tpl|dist|schema|keep)s?(?:[._-]|$)/;

/** `.env`, `.env.local`, `.env-prod`, `.envrc`, and Wrangler's `.dev.vars`. */
const DOTENV = /^\.(?:env(?:rc)?|dev\.vars)(?:[._-]|$)/;

/** `prod.env`, `app.env.local` and `env.production`. */
const NAMED_ENV =
  /\.env$|(?:^|\.)env\.(?:local|prod|production|dev|development|staging|test|bak|backup|old)$/;

/** Code, documents, committed defaults and encrypted files that are named after `.env`. */
const NOT_VARIABLES = /\.(?:[cm]?[jt]sx?|map|md|html|defaults?|vault|enc|encrypted|gpg|age)$/;

const CREDENTIAL_NAMES = new Set([
  '.npmrc',
  '.yarnrc',
  '.yarnrc.yml',
  '.netrc',
  '_netrc',
  '.git-credentials',
  '.pgpass',
  'pgpass.conf',
  '.my.cnf',
  '.pypirc',
  '.s3cfg',
  '.htpasswd',
  '.vault-token',
  '.dockercfg',
  '.dockerconfigjson',
  'credentials.tfrc.json',
]);

/** Files whose own name is ordinary, and whose folder tells what they are. */
const CREDENTIAL_PATHS = [
  '.aws/credentials',
  '.docker/config.json',
  '.kube/config',
  '.config/git/credentials',
  '.config/gh/hosts.yml',
  '.cargo/credentials.toml',
  '.gem/credentials',
];

const KUBECONFIG = /(?:^|\.)kubeconfig(?:\.ya?ml)?$/;
const TERRAFORM_STATE = /\.tfstate(?:\.backup)?$/;
const SSH_KEY = /^(?:id_(?:rsa|dsa|ecdsa|ed25519)(?:[_-][\w-]*)?|ssh_host_\w+_key)$/;
const KEY_STORE = /\.(?:p12|pfx|pkcs12|jks|keystore|ppk|pk8|kdbx)$/;

/** `tls.key`, and `key.pem`, `privkey.pem` or `private.der`, but not `cert.pem`. */
const KEY = /\.key$|(?:key|private)[^.]*\.(?:pem|der|p8)$/;

/** A trust store has the format of a key store, but holds only certificates. */
const PUBLIC = /(?:^|[._-])(?:pub(?:lic)?(?:key)?|trust(?:store)?|cacerts)[._-]/;

/** `path` may be relative or absolute, and may use either kind of slash. */
export function classifyName(path: string): NameKind {
  const fullPath = `/${path.replaceAll('\\', '/').toLowerCase()}`;
  const name = fullPath.slice(fullPath.lastIndexOf('/') + 1);
  if (isCredentialFile(fullPath, name) || SSH_KEY.test(name)) return 'secret';
  if (isTemplate(name)) return 'template';
  if (DOTENV.test(name)) return NOT_VARIABLES.test(name) ? 'ordinary' : 'secret';
  if (NAMED_ENV.test(name)) return 'env';
  if (PUBLIC.test(name)) return 'ordinary';
  if (KEY_STORE.test(name)) return 'secret';
  return KEY.test(name) ? 'key' : 'ordinary';
}

function isCredentialFile(fullPath: string, name: string): boolean {
  if (CREDENTIAL_NAMES.has(name) || KUBECONFIG.test(name) || TERRAFORM_STATE.test(name))
    return true;
  return CREDENTIAL_PATHS.some((path) => fullPath.endsWith(`/${path}`));
}

/** In `example.com.key` the word is part of a host's name, and the key is a real one. */
function isTemplate(name: string): boolean {
  return TEMPLATE.test(name) && !KEY.test(name) && !KEY_STORE.test(name);
}
