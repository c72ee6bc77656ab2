import { statSync } from 'node:fs';
import { formatSize } from '../model/file-tree.ts';
import type { Host } from '../model/host.ts';

const LAMBDA_DIRECT_UPLOAD_BYTES = 50 * 2 ** 20;

export function warnIfTooLargeToUpload(host: Host, archivePath: string): void {
  const { size } = statSync(archivePath);
  if (size <= LAMBDA_DIRECT_UPLOAD_BYTES) return;
  host.warn({
    code: 'TOO_LARGE_TO_UPLOAD',
    message:
      `${archivePath} is ${formatSize(size)}, more than Lambda takes by direct upload. ` +
      'Deploy it through S3.',
  });
}
