import { createServer } from 'node:http';
import { greet } from '@shop/greeting';

const server = createServer((request, response) => response.end(greet('Docker')));
server.listen(process.env.PORT ?? 3000, process.env.HOST, () => console.log(server.address().port));
