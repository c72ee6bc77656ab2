import { gt } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
const users = pgTable('users', { name: text(), age: integer() });
const db = drizzle({ connection: { database: 'shop' } });
console.log(db.select().from(users).where(gt(users.age, 30)).toSQL());
await db.$client.end();
