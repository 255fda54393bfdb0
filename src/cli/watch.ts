import { UsageError } from '../base/errors.ts';
import { LiveChecks } from '../editor/watch/live-checks.ts';
import type { check } from '../run/check.ts';
import { runCheck } from './check.ts';
import type { CheckFlags } from './commands.ts';
import { ExitCode } from './exit-code.ts';
import { notify, print } from './output.ts';

/** These read what no watcher sees, or wait for a person. */
const NOT_WITH_WATCH = ['staged', 'since', 'stdin-filename', 'interactive'] as const;

const CLEAR_SCREEN = '\x1b[2J\x1b[H';

const VERDICTS: Record<ExitCode, string> = {
  [ExitCode.clean]: 'Passed.',
  [ExitCode.problems]: 'Found problems.',
  [ExitCode.failure]: 'Failed.',
};

/** Checks again after each change, until a signal ends the process. Throws a `UsageError` for bad flags. */
export async function runWatch(operands: readonly string[], flags: CheckFlags): Promise<never> {
  const conflict = NOT_WITH_WATCH.find((name) => flags[name]);
  if (conflict) throw new UsageError(`--watch and --${conflict} cannot be used together.`);
  let onChange: () => void;
  const live = new LiveChecks(process.cwd(), () => onChange());
  let areFlagsSound = false;
  const checkLive: typeof check = (request) => {
    areFlagsSound = true;
    return live.check(request);
  };
  const survive = (error: unknown): ExitCode => {
    // No change to a file would mend a mistake in the flags.
    if (!areFlagsSound || !(error instanceof UsageError)) throw error;
    notify(error.message);
    return ExitCode.failure;
  };
  for (;;) {
    const change = new Promise<void>((resolve) => (onChange = resolve));
    if (process.stdout.isTTY) await print(CLEAR_SCREEN);
    const exitCode = live.folder.enter()
      ? await runCheck(operands, flags, checkLive).catch(survive)
      : survive(new UsageError(`The working folder ${live.folder.path} is gone.`));
    notify(`${new Date().toTimeString().slice(0, 8)} ${VERDICTS[exitCode]} Watching for changes…`);
    await change;
  }
}
