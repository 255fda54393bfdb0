export const ExitCode = {
  clean: 0,
  /** Lint errors, a file that does not parse, or too many warnings. */
  problems: 1,
  /** Bad usage, a bad config, or a failure of ours. */
  failure: 2,
} as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];
