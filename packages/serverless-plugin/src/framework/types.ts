// The part of the Serverless Framework that the plugin uses. The framework ships no types.

export interface PackageConfig {
  individually?: boolean;
  artifact?: string;
  disable?: boolean;
  patterns?: string[];
  include?: string[];
  exclude?: string[];
  /** These two are the service's alone. The second is the deployment's folder in the bucket. */
  path?: string;
  artifactDirectoryName?: string;
}

export interface FunctionConfig {
  handler?: string;
  /** The real handler, where `handler` names a wrapper in a layer. */
  entrypoint?: string;
  image?: string | { name?: string; uri?: string; command?: string[] };
  runtime?: string;
  allowCustomRuntime?: boolean;
  architecture?: string;
  layers?: unknown[];
  package?: PackageConfig;
  packageSplitter?: unknown;
  environment?: Record<string, unknown>;
  /** Serverless 4 only. */
  build?: string;
}

export interface LayerConfig {
  path?: string;
  compatibleArchitectures?: string[];
  compatibleRuntimes?: string[];
  package?: PackageConfig;
}

export interface Service {
  service: string;
  provider: {
    name: string;
    runtime?: string;
    architecture?: string;
    layers?: unknown[];
    environment?: Record<string, unknown>;
    compiledCloudFormationTemplate?: unknown;
    ecr?: { images?: Record<string, unknown> };
  };
  /** Serverless 4 only. */
  build?: string | { esbuild?: unknown };
  custom?: Record<string, unknown>;
  package: PackageConfig;
  layers?: Record<string, LayerConfig>;
  getAllFunctions(): string[];
  getFunction(key: string): FunctionConfig;
}

export interface Serverless {
  serviceDir: string;
  service: Service;
  processedInput: { commands: string[]; options: CliOptions };
  classes: { Error: new (message: string, code?: string) => Error };
  pluginManager: {
    hooks: Record<string, unknown[] | undefined>;
    spawn(command: string): Promise<void>;
  };
  configSchemaHandler: {
    defineCustomProperties(schema: object): void;
    defineFunctionProperties(provider: string, schema: object): void;
    /** Serverless 4 only. */
    defineBuildProperty?: unknown;
  };
  getProvider(name: 'aws'): {
    naming: Record<'getLambdaLogicalId' | 'getLambdaLayerLogicalId', (name: string) => string>;
    /** Falls back to the provider's runtime, and then to the framework's default. */
    getRuntime(functionRuntime: string | undefined): string;
  };
}

export interface CliOptions {
  function?: string;
  out?: string;
  package?: string;
  location?: string;
  docker?: boolean;
  watch?: boolean;
  'skip-build'?: boolean;
  'webpack-no-watch'?: boolean;
  'webpack-use-polling'?: string | boolean;
  [name: string]: unknown;
}

/** What the framework gives a plugin to print with. */
export interface FrameworkOutput {
  log: Record<'error' | 'warning' | 'notice' | 'info', (text: string) => void>;
  progress: { get(name: string): { update(text: string): void; remove(): void } };
}
