import { Console } from 'node:console';
import os from 'node:os';
import { UsageError } from '../base/errors.ts';
import { spelledAsOnDisk } from '../base/files/case.ts';
import { withShownPaths } from '../base/files/paths.ts';
import { parseArguments } from './arguments.ts';
import { ExitCode } from './exit-code.ts';
import { flushNotices, notify, print } from './output.ts';

export async function main(args: readonly string[]): Promise<void> {
  // Exiting, unlike dying of the signal, stops the checker processes and never interrupts a write.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
  // Without a listener, a failed write would end the process. `print` reports it in its own way.
  process.stdout.on('error', () => undefined);
  process.stderr.on('error', () => undefined);
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  // Rejections that nothing handles mostly come from a config or a plugin, and must not end a watch or a server.
  let hasStrayRejection = false;
  process.on('unhandledRejection', (reason) => {
    hasStrayRejection = true;
    notify(`A promise was rejected and nothing handled it. Does a config or a plugin start it? ${traceOf(reason)}`);
  });
  // A config is the user's code. What it logs must stay out of the report, and its timers must not keep us running.
  globalThis.console = new Console(process.stderr);
  process.on('beforeExit', () => {
    process.exit(
      reportFailure(new UsageError('The run cannot finish. Does a config wait for a promise that never settles?')),
    );
  });
  const exitCode = await run(args).catch(reportFailure);
  await flushNotices();
  process.exit(hasStrayRejection ? ExitCode.failure : exitCode);
}

async function run(args: readonly string[]): Promise<ExitCode> {
  // Other systems give the working folder as it is on disk, but Windows as it was typed.
  if (process.platform === 'win32') process.chdir(spelledAsOnDisk(process.cwd()));
  const command = parseArguments(args);
  switch (command.name) {
    case 'help':
      await print(`${command.text}\n`);
      return ExitCode.clean;
    case 'check':
      if (command.flags.watch) return (await import('./watch.ts')).runWatch(command.operands, command.flags);
      return (await import('./check.ts')).runCheck(command.operands, command.flags);
    case 'baseline':
      return (await import('./baseline.ts')).runBaseline(command.operands, command.flags);
    case 'lsp':
      return (await import('./lsp.ts')).runServer(command.operands, command.flags);
    case 'rules':
      await print(await (await import('./rules.ts')).describeRules(command.operands, command.flags.format));
      return ExitCode.clean;
    case 'config':
      await print(await (await import('./config.ts')).describeConfig(command.operands, command.flags));
      return ExitCode.clean;
    case 'migrate':
      await print(
        withShownPaths(await (await import('./migrate.ts')).migrate(command.operands, command.flags), process.cwd()),
      );
      return ExitCode.clean;
    case 'init':
      await print(await (await import('./init.ts')).writeConfig(command.operands));
      return ExitCode.clean;
  }
}

function reportFailure(error: unknown): ExitCode {
  if (error instanceof UsageError) notify(error.message);
  else notify(`Internal failure. ${traceOf(error)}`);
  return ExitCode.failure;
}

function traceOf(error: unknown): string {
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}
