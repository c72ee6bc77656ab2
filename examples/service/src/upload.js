const { S3Client, PutObjectCommand } = require('@aws-sdk/client-s3');
const { recordingClient } = require('./lib/recording-client');

exports.handler = async () => {
  const { options, requests } = recordingClient('');
  await new S3Client(options).send(
    new PutObjectCommand({ Bucket: 'photos', Key: 'a.txt', Body: 'hi' }),
  );
  return `${requests[0].method} ${requests[0].path}`;
};
