/** A project that ESLint lints today, as plain data. */
export interface RealProject {
  /** The major version of Node that it needs. Under an older one it runs only if it is named. */
  leastNode?: number;
  /** The version of pnpm that installs it. Left out, npm does. */
  pnpm?: string;
  /** All files but the sources, by path. An object is written as JSON. The manifests name what is installed. */
  files: Readonly<Record<string, string | object>>;
  /** For each folder, the package whose published `src` fills it, as `name@version`. */
  sources: Readonly<Record<string, string>>;
  eslintArguments?: readonly string[];
  migrateArguments?: readonly string[];
  /** Where a speed must be higher than for other projects. */
  targets?: Partial<Record<ScenarioName, number>>;
}

/** Each with how many times as fast as ESLint we must be. */
export const targets = { cold: 1.2, 'cold-50': 1, unchanged: 3, edited: 2 } as const;

export type ScenarioName = keyof typeof targets;

export const LEAST_AGREEMENT = 0.995;
