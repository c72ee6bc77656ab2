import ms from 'ms';

export const greet = (name) => `Hello, ${name}. Back in ${ms(60_000)}.`;
