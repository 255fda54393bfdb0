import os from 'node:os';
import { UsageError } from '../errors.ts';
import { didYouMean } from '../text/spelling.ts';
import { parseArguments } from './arguments.ts';
import { ExitCode } from './exit-code.ts';
import { notify, print } from './output.ts';

export async function main(args: readonly string[]): Promise<void> {
  // Exiting, unlike dying of the signal, stops the checker processes and never interrupts a write.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
  // `print` reports these.
  process.stdout.on('error', () => undefined);
  process.stderr.on('error', () => undefined);
  process.on('uncaughtException', (error) => process.exit(reportFailure(error)));
  process.exitCode = await run(args).catch(reportFailure);
}

async function run(args: readonly string[]): Promise<ExitCode> {
  const command = parseArguments(args);
  switch (command.name) {
    case 'help':
      await print(`${command.text}\n`);
      return ExitCode.clean;
    case 'check':
      return (await import('./check.ts')).runCheck(command.operands, command.flags);
    case 'rules':
      await print((await import('./rules.ts')).describeRules(command.operands, command.flags.format));
      return ExitCode.clean;
    case 'config':
      await print(await (await import('./config.ts')).describeConfig(command.operands, command.flags));
      return ExitCode.clean;
    case 'init':
      await print((await import('./init.ts')).writeConfig(command.operands));
      return ExitCode.clean;
    default: {
      const { name } = command as { name: string };
      const hint =
        didYouMean(name, ['check', 'rules', 'config', 'init']) || ` To lint it, run \`tslint-ng check ${name}\`.`;
      throw new UsageError(`There is no command "${name}".${hint}`);
    }
  }
}

function reportFailure(error: unknown): ExitCode {
  if (error instanceof UsageError) notify(error.message);
  else notify(`Internal failure. ${error instanceof Error ? error.stack : String(error)}`);
  return ExitCode.failure;
}
