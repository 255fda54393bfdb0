import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { specifierOf } from '../../base/files/packages.ts';
import { foldersUpFrom, isInside } from '../../base/files/paths.ts';
import { isRecord } from '../../base/schema/check.ts';
import { toJson } from '../../base/schema/plain-data.ts';
import { CONFIG_VERSION, type ConfigFile } from '../../config/schema.ts';
import type { Draft } from './model.ts';

const WIDTH = 120;

const PATH_HELPER = `import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => resolve(fileURLToPath(import.meta.url), "..", path);

`;

/** JSON, or else a module, for options such as a RegExp or an absolute path in the project. */
export function draftOf(config: ConfigFile, folder: string, stem: string = 'tslint-ng.config'): Draft {
  const printer = new Printer(folder);
  const text = printer.block({ version: CONFIG_VERSION, ...config }, '');
  const file = path.join(folder, stem);
  if (!printer.hasPaths && toJson(config) === JSON.stringify(config))
    return { path: `${file}.json`, text: `${text}\n` };
  return { path: `${file}.mjs`, text: `${printer.hasPaths ? PATH_HELPER : ''}export default ${text};\n` };
}

class Printer {
  hasPaths = false;
  readonly #folder: string;
  /** What lies in this folder moves with the config. */
  readonly #root: string;

  constructor(folder: string) {
    this.#folder = folder;
    const isProject = (each: string): boolean =>
      path.dirname(each) !== each && !!statOf(path.join(each, 'package.json'));
    this.#root = foldersUpFrom(folder).findLast(isProject) ?? folder;
  }

  /** Each rule and each override has its own lines, and the rest is on one line if it fits. */
  block(value: object, indent: string): string {
    const inner = `${indent}  `;
    const lines = Object.entries(value).map(([key, item]: [string, unknown]) => {
      const start = inner + (Array.isArray(value) ? '' : `${this.#key(key)}: `);
      const isTable = ['plugins', 'rules', 'overrides'].includes(key) || (isRecord(item) && 'files' in item);
      const line = this.#oneLine(item);
      const isLong = start.length + line.length >= WIDTH;
      return start + (isContainer(item) && (isTable || isLong) ? this.block(item, inner) : line);
    });
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    return [open, lines.join(',\n'), indent + close].join('\n');
  }

  #oneLine(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((item) => this.#oneLine(item)).join(', ')}]`;
    // JSON has neither a RegExp nor Infinity.
    if (typeof value === 'number' || value instanceof RegExp) return String(value);
    if (!isContainer(value)) return this.#path(value) ?? JSON.stringify(value ?? null);
    const entries = Object.entries(value).map(([key, item]) => `${this.#key(key)}: ${this.#oneLine(item)}`);
    return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
  }

  #key(key: string): string {
    const call = this.#path(key);
    return call === undefined ? JSON.stringify(key) : `[${call}]`;
  }

  /** A relative path would not do, since plugins resolve those from the working folder. */
  #path(value: unknown): string | undefined {
    if (typeof value !== 'string' || !path.isAbsolute(value) || !isInside(this.#root, value)) return undefined;
    this.hasPaths = true;
    return `here(${JSON.stringify(specifierOf(value, this.#folder))})`;
  }
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof RegExp);
}
