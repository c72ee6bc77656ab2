// Recognizes private keys and credentials in a file's text.

/** A PEM, OpenSSH, SSH2 or PGP block. The body ends at the first run of dashes. */
const KEY_BLOCK =
  /----[- ]BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?[- ]----((?:(?!----)[^]){0,20000})----[- ]END /g;
const STARTS_AS_KEY = /^\W{0,8}-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----\r?\n/;

/** A line such as `Proc-Type: 4,ENCRYPTED` or `Version: GnuPG`, which comes before the body. */
const BLOCK_HEADER = /^[^\w\n]{0,80}[A-Z][\w-]{0,30}: .*$/gm;

const PUBLIC_KEY = /-----BEGIN [A-Z\d ]{0,30}(?:PUBLIC KEY|CERTIFICATE)|^(?:ssh|ecdsa)-[\w-]+ AAAA/;

/** Each rule is a list of patterns that must all match. */
const KEY_FORMATS = [
  [/PuTTY-User-Key-File-\d: /, /Private-Lines: \d+(?:\s|\\[rn])+[A-Za-z\d+/]{40}/],
  [/AGE-SECRET-KEY-1[A-Z\d]{58}/],
  // This is a kubeconfig, under any name.
  [/client-key-data"?: *"?[A-Za-z\d+/]{80}/],
  // This is a JSON Web Key, in which `d` is the private part.
  [/^\s*[{[]/, /"kty"\s*:\s*"(?:RSA|EC|OKP)"/, /"d"\s*:\s*"[\w-]{40}/],
];

/** A value that is empty, or starts like `${KEY}`, `<key>`, `{{key}}` or `...`, is a blank. */
const CREDENTIAL_FORMATS = [
  [/^\s*\{/, /"type"\s*:\s*"service_account"/, /"private_key"\s*:\s*"[^"$<{.]/],
  [/^\s*\{/, /"type"\s*:\s*"authorized_user"/, /"refresh_token"\s*:\s*"[^"$<{.]/],
  // This is Docker's config.json, under any name.
  [/^\s*\{\s*"auths"\s*:/, /"(?:auth|password|identitytoken)"\s*:\s*"[^"$<{.]/],
  // This is AWS's credentials file, under any name.
  [/^\s*\[[\w -]+\]\r?\n/, /^aws_secret_access_key *= *[^\s$<{.]/m],
];

/** Whether the text holds a private key with a real body, as it is or escaped in a string. */
export function holdsPrivateKey(text: string): boolean {
  const blocks = text.includes('PRIVATE KEY') ? [...text.matchAll(KEY_BLOCK)] : [];
  return blocks.some(([, body = '']) => isRealBody(body)) || matchesOneOf(KEY_FORMATS, text);
}

/** Whether the whole text has the format of a key or of credentials, whatever its values are. */
export function isCredentialText(text: string): boolean {
  return STARTS_AS_KEY.test(text) || matchesOneOf(CREDENTIAL_FORMATS, text);
}

export function isPublicKeyText(text: string): boolean {
  return PUBLIC_KEY.test(text);
}

function matchesOneOf(formats: RegExp[][], text: string): boolean {
  return formats.some((patterns) => patterns.every((pattern) => pattern.test(text)));
}

/** Code has a variable between the two lines of dashes, and a manual has `...` or `XXXX`. */
function isRealBody(body: string): boolean {
  const lines = body.replaceAll(/\\{1,8}[rn]/g, '\n').replaceAll('\\/', '/');
  const data = lines.replaceAll(BLOCK_HEADER, '');
  const [, firstLine = ''] = /^[^A-Za-z\d]*([A-Za-z\d+/]{40,})/.exec(data) ?? [];
  return new Set(firstLine).size > 10 && !data.includes('...');
}
