import { generateKeyPairSync } from 'node:crypto';

/** A new pair of keys in PEM, so that the repository holds none. */
export function generateKeys(): { privateKey: string; publicKey: string } {
  return generateKeyPairSync('ec', {
    namedCurve: 'P-256',
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });
}
