import { defineSchema } from './config/schema.ts';
import { defineCommands } from './framework/commands.ts';
import { openSession } from './framework/session.ts';
import type { CliOptions, FrameworkOutput, Serverless } from './framework/types.ts';
import { lib } from './lib.ts';
import { defineHooks } from './lifecycle/hooks.ts';

/** Packages a Serverless Framework service, with webpack or straight from its handlers. */
class PackageSplitter {
  static readonly lib = lib;
  readonly commands = defineCommands();
  readonly hooks: Record<string, () => Promise<void>>;

  constructor(serverless: Serverless, _options: CliOptions, output: FrameworkOutput) {
    defineSchema(serverless);
    const session = openSession(serverless, output);
    this.hooks = defineHooks(session);
  }
}

// `require()` returns the export named 'module.exports'. Some versions of the framework expect that
// to be the class itself.
export { lib, PackageSplitter as default, PackageSplitter as 'module.exports' };
