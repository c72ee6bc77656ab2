import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
const app = new Hono().use(etag()).get('/:name', (c) => c.json(c.req.param()));
const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, async ({ port }) => {
  const res = await fetch(`http://127.0.0.1:${port}/Ada`);
  console.log(res.status, res.headers.get('etag'), await res.text());
  server.close();
});
