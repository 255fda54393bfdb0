import fs from 'node:fs';
import { reasonOf, UsageError } from '../base/errors.ts';
import { DEFAULT_CONFIG } from '../config/default-config.ts';
import { CONFIG_NAMES } from '../config/finder.ts';
import { CONFIG_VERSION } from '../config/schema.ts';

const FILE = 'tslint-ng.config.json';

/** Lists stay on one line. */
const TEXT = `${JSON.stringify({ version: CONFIG_VERSION, ...DEFAULT_CONFIG }, null, 2)}\n`.replace(
  /\[\s+(".*?")\s+\]/gs,
  (_, items: string) => `[${items.replace(/\n\s+/g, ' ')}]`,
);

/** Gives what to tell the user. */
export function writeConfig(operands: readonly string[]): string {
  if (operands.length > 0) throw new UsageError('`init` takes no path. Run it in the folder that needs a config.');
  const existing = CONFIG_NAMES.find((name) => fs.existsSync(name));
  if (existing) throw new UsageError(`${existing} already exists, and was left as it is.`);
  try {
    fs.writeFileSync(FILE, TEXT, { flag: 'wx' });
  } catch (cause) {
    throw new UsageError(`${FILE} could not be written: ${reasonOf(cause)}.`, { cause });
  }
  return `Wrote ${FILE}. Next, run \`tslint-ng check\`.\n`;
}
