// The app's files that are not JavaScript, and still name what the app needs.
const SETTINGS_FILE = /(?:^|\/)(?:configs?|settings)(?:\/[^/]+)?\.(?:json[5c]?|ya?ml|toml)$/;
const FOR_DEVELOPMENT = /\b(?:test|dev|development|local|example|tsconfig)\b/;

/** Whether a path is that of settings for a deployed app, such as config/default.json. */
export function isProductionSettings(path: string): boolean {
  return SETTINGS_FILE.test(path) && !FOR_DEVELOPMENT.test(path);
}

export function isForeignProgram(path: string): boolean {
  return /\.(?:sh|py|rb|pl|php)$/.test(path);
}
