const { Readable } = require('node:stream');

/** AWS client options that answer every request in memory, so nothing touches the network. */
exports.recordingClient = (reply) => {
  const requests = [];
  const handle = async (request) => {
    requests.push(request);
    return {
      response: { statusCode: 200, headers: {}, body: Readable.from([Buffer.from(reply)]) },
    };
  };
  const credentials = { accessKeyId: 'example', secretAccessKey: 'example' };
  return { requests, options: { region: 'eu-west-1', credentials, requestHandler: { handle } } };
};
