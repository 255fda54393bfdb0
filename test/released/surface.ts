// Asks a built checkout what it offers. A release's answers are stored, and this checkout's are held to them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const ENTRIES = ['tslint-ng', 'tslint-ng/ast', 'tslint-ng/testing'];

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

function node(args, cwd) {
  return execFileSync(process.execPath, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

export function command(root, args, cwd) {
  return node([path.join(root, 'bin/tslint-ng.js'), ...args], cwd);
}

export function manifestOf(root) {
  return readJson(path.join(root, 'package.json'));
}

/** What each entry gives to `import` and to `require`. A number, such as a flag's, counts with its value. */
export function exportsOf(root) {
  const script = `
    const shapeOf = (value) => typeof value === 'number' ? value : typeof value;
    const keysOf = (object, describe) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, describe(value)]));
    const describe = (value) => value?.constructor === Object ? keysOf(value, shapeOf) : shapeOf(value);
    Promise.all(${JSON.stringify(ENTRIES)}.map(async (entry) => [
      entry,
      { import: keysOf(await import(entry), describe), require: keysOf(require(entry), describe) },
    ])).then((entries) => console.log(JSON.stringify(Object.fromEntries(entries))));`;
  return JSON.parse(node(['--eval', script], root));
}

/** The config's JSON schema without its prose, and with the rules apart. */
export function schemasOf(root) {
  const whole = readJson(path.join(root, 'dist/schema.json'));
  const bare = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(bare);
    if (value.$ref === '#/definitions/rules') return { type: 'object' };
    if (value.$ref) return bare(value.$ref.split('/').reduce((inner, key) => (key === '#' ? whole : inner[key]), {}));
    const isProse = ([key, inner]) => ['description', 'title', '$schema'].includes(key) && typeof inner === 'string';
    const kept = Object.entries(value).filter((entry) => !isProse(entry));
    return Object.fromEntries(kept.map(([key, inner]) => [key, bare(inner)]));
  };
  const { definitions, ...config } = bare(whole);
  return { config, rules: definitions.rules.properties };
}

/** The rules that are on for a file, with their severity and options. */
export function rulesFor(root, file, cwd) {
  const { rules } = JSON.parse(command(root, ['config', file, '--format', 'json'], cwd));
  const entries = Object.entries(rules).map(([name, { value }]) => [name, [value].flat()]);
  return Object.fromEntries(entries.filter(([, [severity]]) => severity !== 'off'));
}

/** Without a preset, the rules that run with no config. `folder` is an empty one. */
export function presetOf(root, preset, folder) {
  const files = { 'tsconfig.json': '{ "compilerOptions": { "allowJs": true } }', 'a.ts': '', 'b.js': '' };
  if (preset) files['tslint-ng.config.json'] = JSON.stringify({ extends: [preset] });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return { typescript: rulesFor(root, 'a.ts', folder), javascript: rulesFor(root, 'b.js', folder) };
}
