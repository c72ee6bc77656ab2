// Yarn percent-encodes a URL that lies inside another, so each URL pattern has both spellings.

/** A URL from its `://` onwards. */
const URL_AFTER_SCHEME = /(?::\/\/|%3A%2F%2F)[^\s"\\]+/gi;
/** The `user:password` between `://` and `@`. */
const USER_INFO = /(?<=:\/\/)[^/?#]+(?=@)|(?<=%3A%2F%2F)(?:(?!%2F)[^/?#])+(?=%40)/gi;

const PARAMETER_START = /[?&]|%3F|%26/.source;
const SECRET_NAME = /[\w.-]{0,40}(?:token|secret|password|signature|credential|key|auth)|sig|jwt/
  .source;
/** A value ends at the next parameter, or at the punctuation that follows a URL in a message. */
const PARAMETER_VALUE = /(?:(?!%26)[^&#'`,)])+/.source;
/** A query parameter such as `?access_token=abc`. The group holds all of it but the value. */
const SECRET_PARAMETER = new RegExp(
  `((?:${PARAMETER_START})(?:${SECRET_NAME})(?:=|%3D))${PARAMETER_VALUE}`,
  'gi',
);

/** A control character or a change of text direction. Line breaks and tabs are let through. */
const CONTROL_CHARACTER = /(?![\n\t]|\r\n)[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/** Hides the user, password and secret parameters of each URL in `text`, which may be JSON. */
export function hideCredentials(text: string): string {
  return text.replace(URL_AFTER_SCHEME, (url: string, offset: number) => {
    const isSsh = text.endsWith('ssh', offset);
    return url
      .replace(USER_INFO, (userInfo) => (isHarmlessUser(userInfo, isSsh) ? userInfo : '***'))
      .replace(SECRET_PARAMETER, '$1***');
  });
}

export function hasCredentials(text: string): boolean {
  return hideCredentials(text) !== text;
}

/** Over HTTP a user name may be a token. SSH signs in with a key, so a name gives nothing away. */
function isHarmlessUser(userInfo: string, isSsh: boolean): boolean {
  const hasPassword = /:|%3A/i.test(userInfo);
  return userInfo === 'git' || (isSsh && !hasPassword);
}

/** Gives plain data with the credentials in its URLs hidden. `data` itself is not changed. */
export function withoutCredentials<Data extends object>(data: Data): Data {
  const text = JSON.stringify(data);
  const hidden = hideCredentials(text);
  return hidden === text ? data : JSON.parse(hidden);
}

/** Escapes the characters that a terminal would obey, which any name or path may hold. */
export function printable(text: string): string {
  return text.replace(CONTROL_CHARACTER, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return `\\u${hex.padStart(4, '0')}`;
  });
}

/** Makes text safe to log: no credentials, and no control characters. */
export function safeText(text: string): string {
  return printable(hideCredentials(text));
}
