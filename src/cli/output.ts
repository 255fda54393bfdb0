import fs from 'node:fs';
import path from 'node:path';
import { Chalk, supportsColor, type ChalkInstance } from 'chalk';
import { reasonOf, UsageError } from '../base/errors.ts';
import { withShownPaths } from '../base/files/paths.ts';
import { plainLine } from '../report/terminal.ts';

/** A flag outranks `NO_COLOR`, which outranks what the terminal can do. */
export function chalkFor(color: boolean | undefined, mayBeTerminal: boolean = true): ChalkInstance {
  const isOn = color ?? (mayBeTerminal && !process.env['NO_COLOR'] && supportsColor !== false);
  return new Chalk({ level: isOn ? 1 : 0 });
}

/** Settles once the text has left, so that a report through a pipe is never cut short. */
export function print(text: string | Buffer): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      // A reader such as `head` may leave early.
      if (!error || error.code === 'EPIPE') resolve();
      else reject(new UsageError(`The output could not be written: ${reasonOf(error)}.`));
    });
  });
}

export function notify(text: string): void {
  process.stderr.write(`tslint-ng: ${withShownPaths(text, process.cwd()).split('\n').map(plainLine).join('\n')}\n`);
}

/** Settles once all that was written to standard error has left. */
export function flushNotices(): Promise<void> {
  return new Promise((resolve) => process.stderr.write('', () => resolve()));
}

export function writeReport(file: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  } catch (cause) {
    throw new UsageError(`The report could not be written to ${file}: ${reasonOf(cause)}.`, { cause });
  }
}
