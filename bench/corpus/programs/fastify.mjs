import Fastify from 'fastify';
const app = Fastify();
await app.register(import('@fastify/swagger'));
await app.register(import('@fastify/swagger-ui'), { routePrefix: '/docs' });
app.get(
  '/double/:n',
  { schema: { params: { type: 'object', properties: { n: { type: 'integer' } } } } },
  (req) => ({ n: req.params.n * 2 }),
);
for (const url of ['/double/21', '/double/x', '/docs/json', '/docs/static/swagger-ui.css']) {
  const res = await app.inject(url);
  console.log(url, res.statusCode, res.body.length, res.body.slice(0, 40));
}
await app.close();
