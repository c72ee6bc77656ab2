const server = require('@hapi/hapi').server();
server.route({ method: 'POST', path: '/echo', handler: (request) => request.payload });
(async () => {
  for (const payload of ['{"name":"Ada"}', '{broken']) {
    const res = await server.inject({ method: 'POST', url: '/echo', payload });
    console.log(res.statusCode, res.headers['content-type'], res.payload);
  }
})();
