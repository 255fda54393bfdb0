import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { reasonOf } from '../errors.ts';
import { statOf } from '../files/folders.ts';
import { foldersUpFrom, shownPath } from '../files/paths.ts';

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_ENTRIES = 4000;
const ENTRY_NAME = /^[\da-f]{40}\.[\w.]+$/;

export function hashOf(data: string | Buffer): string {
  return createHash('sha1').update(data).digest('hex');
}

/**
 * The cache folder. An entry starts with a hash of its content and of this build of tslint-ng, which is thereby the
 * version of its format: what is cut short, damaged or written by another build reads as missing.
 */
export class CacheStore {
  /** What the paths in entries are relative to. */
  readonly root: string;
  /** Set once a write has failed. */
  notice: string | undefined;
  readonly #folder: string;
  readonly #buildId = fs.readFileSync(new URL('build-id', import.meta.url), 'utf8');
  readonly #isReadOnly: boolean;
  #hasWritten = false;

  constructor(cwd: string, { location, isReadOnly }: { location?: string | undefined; isReadOnly: boolean }) {
    const isRoot = (folder: string): boolean =>
      ['package.json', '.git'].some((name) => statOf(path.join(folder, name)));
    this.root = foldersUpFrom(cwd).find(isRoot) ?? cwd;
    // A `node_modules` made for the cache alone would change how imports resolve.
    const usual = statOf(path.join(this.root, 'node_modules')) ? 'node_modules/.cache/tslint-ng' : '.tslint-ng-cache';
    this.#folder = location === undefined ? path.join(this.root, usual) : path.resolve(cwd, location, 'tslint-ng');
    this.#isReadOnly = isReadOnly;
  }

  read(name: string): unknown {
    try {
      const bytes = fs.readFileSync(path.join(this.#folder, name));
      const body = bytes.subarray(41);
      return bytes.toString('latin1', 0, 40) === this.#sealOf(body) ? JSON.parse(body.toString()) : undefined;
    } catch {
      return undefined;
    }
  }

  /** The name is a hash and an extension. */
  write(name: string, value: unknown): void {
    if (this.#isReadOnly || this.notice) return;
    const draft = path.join(this.#folder, `${name}.${process.pid}`);
    try {
      if (!this.#hasWritten) {
        fs.mkdirSync(this.#folder, { recursive: true });
        fs.writeFileSync(path.join(this.#folder, '.gitignore'), '*\n');
      }
      this.#hasWritten = true;
      const body = Buffer.from(JSON.stringify(value));
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(`${this.#sealOf(body)}\n`), body]));
      fs.renameSync(draft, path.join(this.#folder, name));
    } catch (error) {
      this.notice = `The cache in ${shownPath(this.#folder)} could not be written: ${reasonOf(error)}.`;
      remove(draft);
    }
  }

  /** Removes the oldest entries beyond the limits. */
  trim(): void {
    if (!this.#hasWritten || !statOf(this.#folder)) return;
    const entries = fs
      .readdirSync(this.#folder)
      .filter((name) => ENTRY_NAME.test(name))
      .map((name) => ({
        file: path.join(this.#folder, name),
        size: 0,
        mtimeMs: 0,
        ...statOf(path.join(this.#folder, name)),
      }))
      .sort((a, b) => b.mtimeMs - a.mtimeMs);
    let bytes = 0;
    entries.forEach(({ file, size }, index) => {
      if ((bytes += size) > MAX_BYTES || index >= MAX_ENTRIES) remove(file);
    });
  }

  #sealOf(body: Buffer): string {
    return hashOf(this.#buildId + hashOf(body));
  }
}

function remove(file: string): void {
  try {
    fs.unlinkSync(file);
  } catch {
    // Another run got there first, or it never came to be.
  }
}
