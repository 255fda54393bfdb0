import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/**
 * Cuts TypeScript 6 down to what the given code uses of it, which is little more than its parser.
 * That saves most of a worker's start-up time. Gives the path of the result, which is kept between builds.
 */
export async function parserSubset(root: string, users: readonly string[]): Promise<string> {
  const original = fs.readFileSync(createRequire(import.meta.url).resolve('typescript'), 'utf8');
  const exportLines = original.slice(0, original.indexOf('module.exports = ')).matchAll(/^ {2}(\w+): \(\) => (\w+)/gm);
  const locals = new Map([...exportLines].map(([, name, local]) => [name!, local!]));
  const mentioned = users.flatMap((text) =>
    [...text.matchAll(/\b(?:ts|typescript_1)\.(\w+)/g)].map(([, name]) => name!),
  );
  const names = [...new Set([...mentioned, 'skipTrivia'])].filter((name) => locals.has(name)).sort();
  const tail = [
    // This gives nodes their methods, such as `getStart`.
    'setObjectAllocator(getServicesObjectAllocator());',
    // `__esModule` keeps importers from copying the exports behind getters, which each use would pay for.
    `const api = { __esModule: true, ${names.map((name) => `${name}: ${locals.get(name)}`).join()} };`,
    'module.exports = api.default = api;',
  ].join('\n');

  const shaker = fs.readFileSync(new URL('reachable.ts', import.meta.url));
  const key = createHash('sha1').update(original).update(tail).update(shaker).digest('hex');
  const file = path.join(root, 'node_modules/.cache/tslint-ng-build', `typescript-${key}.cjs`);
  if (fs.existsSync(file)) return file;

  const { reachableFrom } = await import('./reachable.ts');
  const draft = `${file}.${process.pid}`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(draft, `"use strict";\n${reachableFrom(tail, original)}\n${tail}\n`);
  fs.renameSync(draft, file);
  return file;
}
