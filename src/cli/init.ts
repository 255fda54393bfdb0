import fs from 'node:fs';
import { reasonOf, UsageError } from '../base/errors.ts';
import { dependenciesOf } from '../base/files/dependencies.ts';
import { listOf } from '../base/text/words.ts';
import { workspacePackagesIn } from '../compat/migrate/sources.ts';
import { DEFAULT_CONFIG } from '../config/default-config.ts';
import { CONFIG_NAMES } from '../config/finder.ts';
import { PRESET_NAMES } from '../config/presets.ts';
import { CONFIG_VERSION } from '../config/schema.ts';

const FILE = 'tslint-ng.config.json';

/** For each preset, the dependencies that it fits. */
const PACKAGES_BY_PRESET: Readonly<Record<string, readonly string[]>> = {
  react: ['react', 'react-dom', 'react-native', 'next', 'preact'],
  'jsx-a11y': ['react', 'react-dom', 'next', 'preact', 'solid-js'],
  import: ['eslint-plugin-import', 'eslint-plugin-import-x'],
};

/** Gives what to tell the user. */
export async function writeConfig(operands: readonly string[]): Promise<string> {
  if (operands.length > 0) throw new UsageError('`init` takes no path. Run it in the folder that needs a config.');
  const existing = CONFIG_NAMES.find((name) => fs.existsSync(name));
  if (existing) throw new UsageError(`${existing} already exists, and was left as it is.`);
  const presets = await fittingPresets(process.cwd());
  try {
    fs.writeFileSync(FILE, textWith(presets), { flag: 'wx' });
  } catch (cause) {
    throw new UsageError(`${FILE} could not be written: ${reasonOf(cause)}.`, { cause });
  }
  const added =
    presets.length > 0
      ? `, with ${listOf(
          presets.map((name) => `"${name}"`),
          'and',
        )} for your dependencies`
      : '';
  return `Wrote ${FILE}${added}. Next, run \`tslint-ng check\`.\n`;
}

async function fittingPresets(root: string): Promise<string[]> {
  const dependencies = new Set([root, ...(await workspacePackagesIn(root))].flatMap(dependenciesOf));
  const has = (name: string): boolean => dependencies.has(name);
  // React Native has no HTML elements.
  const isNativeOnly = has('react-native') && !has('react-dom');
  return PRESET_NAMES.filter((name) => PACKAGES_BY_PRESET[name]?.some(has) && !(isNativeOnly && name === 'jsx-a11y'));
}

/** Lists stay on one line. */
function textWith(presets: readonly string[]): string {
  const config = { version: CONFIG_VERSION, ...DEFAULT_CONFIG, extends: [DEFAULT_CONFIG.extends, presets].flat() };
  return `${JSON.stringify(config, null, 2)}\n`.replace(
    /\[\s+(".*?")\s+\]/gs,
    (_, items: string) => `[${items.replace(/\n\s+/g, ' ')}]`,
  );
}
