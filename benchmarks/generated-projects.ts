import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder, writeJson } from './work-folder.ts';
import { projectIn, strictOptions, type Project } from './workloads.ts';

const linesPerUnit = 25;
const unitsPerModule = 4;
const modulesPerPackage = 10;

/** Typed code with three problems, so that a linter which skips the work shows up in the comparison of reports. */
function unit(id: string): string {
  return `export interface Item${id} {
  readonly name: string;
  readonly sizes: readonly number[];
  readonly parent?: Item${id};
}

export async function load${id}(name: string): Promise<Item${id}> {
  const response = await fetch(\`/items/\${name}\`);
  const sizes: number[] = await response.json();
  return { name: name as string, sizes };
}

export class Store${id} {
  private readonly items = new Map<string, Item${id}>();

  async total(name: string): Promise<number> {
    const item = this.items.get(name) ?? (await load${id}(name));
    this.items.set(name, item);
    if (item.parent) load${id}(item.parent.name);
    return item.sizes
      .filter((size) => size > 0)
      .reduce((sum, size) => sum + size, 0);
  }
}

`;
}

function units(prefix: string, count: number): string {
  return Array.from({ length: count }, (_, index) => unit(`${prefix}${index}`)).join('');
}

export function generateLongFile(lines: number): Project {
  const folder = scratchFolder();
  writeJson(path.join(folder, 'package.json'), { private: true, type: 'module' });
  writeJson(path.join(folder, 'tsconfig.json'), { compilerOptions: strictOptions, include: ['src'] });
  fs.mkdirSync(path.join(folder, 'src'));
  fs.writeFileSync(path.join(folder, 'src/long.ts'), units('', lines / linesPerUnit));
  return projectIn(folder, 'src');
}

/**
 * Packages of about 1,000 lines with a tsconfig each. All import from the first, so that every package is the same
 * work however many there are, and any growth beyond their number is the linter's.
 */
export function generateMonorepo(packages: number): Project {
  const folder = scratchFolder();
  writeJson(path.join(folder, 'package.json'), { private: true, type: 'module', workspaces: ['packages/*'] });
  writeJson(path.join(folder, 'tsconfig.base.json'), { compilerOptions: strictOptions });
  for (let index = 0; index < packages; index++) {
    const root = path.join(folder, `packages/p${index}`);
    writeJson(path.join(root, 'package.json'), { name: `p${index}`, private: true, type: 'module' });
    writeJson(path.join(root, 'tsconfig.json'), { extends: '../../tsconfig.base.json', include: ['src'] });
    fs.mkdirSync(path.join(root, 'src'));
    for (let module = 0; module < modulesPerPackage; module++) {
      const source = module > 0 ? `./m${module - 1}.js` : index > 0 ? '../../p0/src/m0.js' : undefined;
      const link = source ? `import { first as previous } from '${source}';\n` : '';
      const prefix = `P${index}M${module}U`;
      const first = `export const first = (): Promise<number> => ${source ? 'previous()' : 'Promise.resolve(0)'};\n`;
      fs.writeFileSync(path.join(root, `src/m${module}.ts`), link + units(prefix, unitsPerModule) + first);
    }
  }
  return projectIn(folder, 'packages');
}
