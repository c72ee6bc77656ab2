import { greet } from '@site/greeting';
import { onCall } from 'firebase-functions/v2/https';

export const hello = onCall(({ data }) => greet(data));
