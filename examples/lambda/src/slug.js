import slugify from 'slugify';
import { reply } from './lib/reply.js';

export const handler = async ({ text }) => reply(slugify(text));
