import { defineCommands } from './framework/commands.ts';
import { defineSchema } from './config/schema.ts';
import type { CliOptions, Output, Serverless } from './framework/types.ts';
import { openSession } from './framework/session.ts';
import { lib } from './lib.ts';
import { defineHooks } from './lifecycle/hooks.ts';

/** Packages a Serverless Framework service, with webpack or straight from its handlers. */
class PackageSplitter {
  static readonly lib = lib;
  readonly commands = defineCommands();
  readonly hooks: Record<string, () => Promise<void>>;

  constructor(serverless: Serverless, _options: CliOptions, output: Output) {
    defineSchema(serverless);
    const session = openSession(serverless, output);
    this.hooks = Object.fromEntries(
      Object.entries(defineHooks(session)).map(([event, work]) => [event, () => session.run(work)]),
    );
  }
}

// The last name is what `require()` gives: some versions of the framework want the class itself.
export { lib, PackageSplitter as default, PackageSplitter as 'module.exports' };
