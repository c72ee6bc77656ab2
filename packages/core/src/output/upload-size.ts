import { statSync } from 'node:fs';
import { formatSize } from '../model/file-tree.ts';
import type { Context } from '../project/context.ts';

const UPLOAD_LIMIT = 50 * 2 ** 20;

export function checkUploadSize({ host }: Context, zip: string): void {
  const { size } = statSync(zip);
  if (size <= UPLOAD_LIMIT) return;
  host.warn({
    code: 'TOO_LARGE_TO_UPLOAD',
    message: `${zip} is ${formatSize(size)}, more than Lambda takes by direct upload. Deploy it through S3.`,
  });
}
