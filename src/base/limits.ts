/** Levels of the syntax tree. A chain of n operators is n levels deep. */
export const MAX_NESTING = 20_000;

export const TOO_DEEP = `The code is nested deeper than the limit of ${MAX_NESTING} levels.`;

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Enough for the parser, the converter and the scope analysis to recurse `MAX_NESTING` levels. */
export const WORKER_STACK_MB = 128;

/** How long a worker or a checker may go without a sign of progress before it counts as stuck. */
export function stallSeconds(): number {
  return Number(process.env['TSLINT_NG_STALL_SECONDS']) || 300;
}
