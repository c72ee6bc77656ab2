import argon2 from 'argon2';
const hash = await argon2.hash('example', { salt: Buffer.alloc(16, 1), memoryCost: 1024 });
console.log(hash, await argon2.verify(hash, 'example'));
