// Stores what a release offers, in a folder that the tests then hold every later build to.
// Usage: npx tsx test/released/record.ts <name> <built checkout of the release>
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { membersOf, openDeclarations } from './members.ts';
import { programOf } from './record-types.ts';
import { CONFIGURED_FILES, ESLINT_CONFIG, SOURCES } from './sample.ts';
import { command, exportsOf, manifestOf, presetOf, rulesFor, schemasOf } from './surface.ts';

const [name, given] = process.argv.slice(2);
if (!given) throw new Error('Give a name for the release, and the folder of its built checkout.');
const root = fs.realpathSync(given);
const target = path.join(import.meta.dirname, 'records', name);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tslint-ng-record-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** One line for each key, so that a record can be searched. */
function store(file, object) {
  const lines = Object.entries(object).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  write(path.join(target, file), `{\n${lines.join(',\n')}\n}\n`);
}

function folderWith(files) {
  const folder = fs.mkdtempSync(scratch + path.sep);
  for (const [file, text] of Object.entries(files)) write(path.join(folder, file), text);
  return folder;
}

/** Each way to give each flag that a command's help lists. */
function flagsOf(commandName) {
  const help = command(root, [commandName, '--help'], scratch);
  const flags = help.matchAll(/^ {2}(?:(-\w), | {4})(--[\w-]+)[^]*?\[(boolean|string)\]/gm);
  return [...flags].flatMap(([, alias, flag, type]) => {
    const spellings = [flag, ...(alias ? [alias] : [])];
    if (type === 'boolean') return [...spellings, flag.replace('--', '--no-')];
    return spellings.map((spelling) => `${spelling}=${{ '--shard': '1/2', '--format': 'json' }[flag] ?? '1'}`);
  });
}

function storeWrittenConfig(commandName, files) {
  const folder = folderWith(files);
  command(root, [commandName], folder);
  fs.copyFileSync(path.join(folder, 'tslint-ng.config.json'), path.join(target, `${commandName}.jsonc`));
  store(
    `${commandName}-rules.json`,
    Object.fromEntries(CONFIGURED_FILES.map((file) => [file, rulesFor(root, file, folder)])),
  );
  return folder;
}

const { bin, exports } = manifestOf(root);
const commands = [...command(root, ['--help'], scratch).matchAll(/^ {2}(\w+)/gm)].map(([, each]) => each);
const { config, rules } = schemasOf(root);
const presets = config.properties.overrides.items.properties.extends.items.enum;
const declarations = openDeclarations(root);

store('manifest.json', { bin: Object.keys(bin), paths: Object.keys(exports) });
store('exports.json', exportsOf(root));
store('flags.json', Object.fromEntries(commands.map((each) => [each, flagsOf(each)])));
store('config-schema.json', config);
store('rule-schemas.json', Object.fromEntries(Object.entries(rules).filter(([rule]) => !rule.startsWith('@'))));
store('presets.json', Object.fromEntries(['', ...presets].map((each) => [each, presetOf(root, each, folderWith({}))])));
write(path.join(target, 'members.txt'), `${membersOf(declarations).join('\n')}\n`);
write(path.join(target, 'program.ts'), programOf(declarations));

storeWrittenConfig('migrate', { ...SOURCES, 'eslint.config.js': ESLINT_CONFIG });
const folder = storeWrittenConfig('init', SOURCES);
command(root, ['baseline', '--type-check'], folder);
fs.copyFileSync(path.join(folder, 'tslint-ng.baseline.json'), path.join(target, 'baseline.json'));
