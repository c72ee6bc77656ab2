/** What follows a URL's scheme. Yarn percent-encodes a URL that lies inside another. */
const URL_REST = /(?::\/\/|%3A%2F%2F)[^\s"\\]+/gi;
const USER = /(?<=:\/\/)[^/?#]+(?=@)|(?<=%3A%2F%2F)(?:(?!%2F)[^/?#])+(?=%40)/gi;
const SECRET_PARAMETER =
  /((?:[?&]|%3F|%26)(?:[\w.-]{0,40}(?:token|secret|password|signature|credential|key|auth)|sig|jwt)(?:=|%3D))(?:(?!%26)[^&#'`,)])+/gi;
const CONTROL = /(?![\n\t]|\r\n)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/** Hides the user, password and secret parameters of each URL in `text`, which may be JSON. */
export function hideCredentials(text: string): string {
  return text.replace(URL_REST, (url: string, at: number) => {
    // SSH signs in with a key, so a name alone gives nothing away.
    const ssh = text.endsWith('ssh', at);
    return url
      .replace(USER, (user) => (user === 'git' || (ssh && !/:|%3A/i.test(user)) ? user : '***'))
      .replace(SECRET_PARAMETER, '$1***');
  });
}

/** Plain data with the credentials in its URLs hidden. What it is given stays as it is. */
export function withoutCredentials<Data extends object>(data: Data): Data {
  const text = JSON.stringify(data);
  const hidden = hideCredentials(text);
  return hidden === text ? data : JSON.parse(hidden);
}

/** Spells out the characters that a terminal would obey. Names and paths may hold any. */
export function printable(text: string): string {
  return text.replace(CONTROL, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Text that is fit for a log. */
export function safeText(text: string): string {
  return printable(hideCredentials(text));
}
