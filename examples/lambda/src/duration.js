import ms from 'ms';
import { reply } from './lib/reply.js';

export const handler = async ({ text }) => reply(ms(text));
