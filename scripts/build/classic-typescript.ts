import fs from 'node:fs';
import path from 'node:path';
import { readManifest } from '../../src/base/files/json.ts';

/** Copies the compiler's API and its libraries into `dist`, without its commands and translations. */
export function copyClassicTypeScript(root: string): void {
  const from = path.join(root, 'node_modules/typescript');
  const to = path.join(root, 'dist/typescript');
  const libraries = fs.readdirSync(path.join(from, 'lib')).filter((name) => /^lib\b.*\.d\.ts$/.test(name));
  fs.mkdirSync(path.join(to, 'lib'), { recursive: true });
  for (const file of ['LICENSE.txt', 'lib/typescript.js', ...libraries.map((name) => `lib/${name}`)]) {
    fs.copyFileSync(path.join(from, file), path.join(to, file));
  }
  const { name, version } = readManifest(path.join(from, 'package.json'))!;
  fs.writeFileSync(path.join(to, 'package.json'), JSON.stringify({ name, version, main: 'lib/typescript.js' }));
}
