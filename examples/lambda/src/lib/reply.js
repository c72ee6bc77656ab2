export const reply = (body) => ({ statusCode: 200, body: String(body) });
