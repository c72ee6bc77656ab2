import type { Host } from '../../model/host.ts';
import { redact } from '../../package-manager/environment.ts';
import type { Destination } from './destination.ts';
import { isNotFoundAnswer, type Npm } from './npm.ts';

/** Refuses to go on unless npm is logged in to each of the registries. */
export async function checkLogins(
  npm: Npm,
  destinations: Destination[],
  host: Host,
): Promise<void> {
  const { NPM_ID_TOKEN, ACTIONS_ID_TOKEN_REQUEST_URL } = process.env;
  if (NPM_ID_TOKEN || ACTIONS_ID_TOKEN_REQUEST_URL) {
    host.log('the login is not checked: with OIDC, npm gets its token as it publishes');
    return;
  }
  const destinationByRegistry = new Map(
    destinations.map((destination) => [destination.registry, destination]),
  );
  for (const destination of destinationByRegistry.values()) {
    await checkLogin(npm, destination, host);
  }
}

async function checkLogin(npm: Npm, destination: Destination, host: Host): Promise<void> {
  const registry = redact(destination.registry);
  const hint = `Run \`npm login --registry ${registry}\`, or put a token for it in .npmrc.`;
  const answer = await npm.run({
    command: ['whoami', '--json'],
    destination,
    failure: { code: 'NOT_LOGGED_IN', hint },
    acceptNotFound: true,
  });
  // npm sends this request only if it has credentials, so a 404 means that the registry does not
  // have the endpoint.
  if (isNotFoundAnswer(answer)) host.log(`the login is not checked: ${registry} has no whoami`);
}
