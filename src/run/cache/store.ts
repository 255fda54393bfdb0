import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { attempt, reasonOf } from '../../base/errors.ts';
import { readListing, statOf } from '../../base/files/folders.ts';
import { foldersUpFrom, relativePath, withSlashes } from '../../base/files/paths.ts';
import type { Read, ReadKind } from '../../base/reads/read.ts';
import { Recorder } from '../../base/reads/recorder.ts';
import { hashOf } from '../../base/text/hash.ts';
import type { TextCache } from '../../config/plugins/plugin.ts';

const MAX_BYTES = 256 * 1024 * 1024;
const MAX_ENTRIES = 4000;
const ENTRY_NAME = /^[\da-f]{40}\.[\w.]+$/;
const IGNORE_ALL = '*\n';
const SEAL_LENGTH = 40;
/** By then, the run that began a draft has been killed. */
const DRAFT_LIFE_MS = 60 * 60 * 1000;

export type StoredRead = [kind: ReadKind, name: string, digest: string | null, stamp: string | null];

export interface CacheOptions {
  location?: string | undefined;
  isReadOnly: boolean;
}

/**
 * The cache folder. An entry starts with a hash of its content and of this build of tslint-ng, which is thereby the
 * version of its format: what is cut short, damaged or written by another build reads as missing.
 */
export class CacheStore implements TextCache {
  /** What the paths in entries are relative to. */
  readonly root: string;
  /** How the disk stands in this run. Projects share most of what they read, which is then looked at once. */
  readonly disk = new Recorder();
  /** Set once a write has failed. */
  notice: string | undefined;
  readonly #folder: string;
  /** The system decides whether the case of paths counts, and Node which regular expressions are valid. */
  readonly #build = [
    fs.readFileSync(new URL('build-id', import.meta.url), 'utf8'),
    process.platform,
    Number.parseInt(process.versions.node),
  ].join();
  readonly #isReadOnly: boolean;
  #hasWritten = false;

  constructor(cwd: string, { location, isReadOnly }: CacheOptions) {
    const isRoot = (folder: string): boolean =>
      ['package.json', '.git'].some((name) => statOf(path.join(folder, name)));
    this.root = foldersUpFrom(cwd).find(isRoot) ?? cwd;
    // A `node_modules` made for the cache alone would change how imports resolve.
    const usual = statOf(path.join(this.root, 'node_modules')) ? 'node_modules/.cache/tslint-ng' : '.tslint-ng-cache';
    this.#folder =
      location === undefined ? path.join(this.root, usual) : path.resolve(cwd, location, 'tslint-ng-cache');
    this.#isReadOnly = isReadOnly;
  }

  read(name: string): unknown {
    return attempt((): unknown => {
      const bytes = fs.readFileSync(path.join(this.#folder, name));
      const body = bytes.subarray(SEAL_LENGTH + 1);
      return bytes.toString('latin1', 0, SEAL_LENGTH) === this.#sealOf(body) ? JSON.parse(body.toString()) : undefined;
    });
  }

  /** The name is a hash and an extension. */
  write(name: string, value: unknown): void {
    if (this.#isReadOnly || this.notice) return;
    const draft = path.join(this.#folder, `${name}.${randomBytes(6).toString('hex')}.draft`);
    try {
      if (!this.#hasWritten) this.#createFolder();
      this.#hasWritten = true;
      const body = Buffer.from(JSON.stringify(value));
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(`${this.#sealOf(body)}\n`), body]));
      fs.renameSync(draft, path.join(this.#folder, name));
    } catch (error) {
      this.notice = `The cache in ${this.#folder} could not be written: ${reasonOf(error)}.`;
      remove(draft);
    }
  }

  remember(key: string, compute: () => string): string {
    const name = `${hashOf(key)}.text`;
    const stored = this.read(name) as string | undefined;
    const text = stored ?? compute();
    if (stored === undefined) this.write(name, text);
    return text;
  }

  /** A read as entries hold it: with a path from the root. */
  pack({ kind, name, digest, stamp }: Read): StoredRead {
    return [kind, kind === 'variable' ? name : relativePath(this.root, name), digest ?? null, stamp ?? null];
  }

  unpack([kind, name, digest, stamp]: StoredRead): Read {
    return {
      kind,
      name: kind === 'variable' ? name : path.resolve(this.root, name),
      digest: digest ?? undefined,
      stamp: stamp ?? undefined,
    };
  }

  /** JSON that is the same wherever the root lies. */
  portable(json: string): string {
    return spellingsOf(this.root).reduce((text, root, index) => text.replaceAll(`"${root}`, `"\0${index}`), json);
  }

  /** The reverse of `portable`. */
  rooted(json: string): string {
    return spellingsOf(this.root).reduce((text, root, index) => text.replaceAll(`"\0${index}`, () => `"${root}`), json);
  }

  /** Whether some JSON holds the absolute path of the root. */
  spellsRoot(json: string): boolean {
    return spellingsOf(this.root).some((root) => json.includes(root));
  }

  /** Removes abandoned drafts, and the oldest entries beyond the limits. */
  trim(): void {
    if (!this.#hasWritten) return;
    const entries = [...readListing(this.#folder).files]
      .filter((name) => ENTRY_NAME.test(name))
      .flatMap((name) => {
        const file = path.join(this.#folder, name);
        const stats = statOf(file);
        return stats ? { file, size: stats.size, writtenAt: stats.mtimeMs } : [];
      })
      .sort((a, b) => b.writtenAt - a.writtenAt);
    let [bytes, count] = [0, 0];
    for (const { file, size, writtenAt } of entries) {
      const isAbandoned = file.endsWith('.draft') && Date.now() - writtenAt > DRAFT_LIFE_MS;
      if (isAbandoned || bytes + size > MAX_BYTES || count === MAX_ENTRIES) remove(file);
      else [bytes, count] = [bytes + size, count + 1];
    }
  }

  #createFolder(): void {
    fs.mkdirSync(this.#folder, { recursive: true });
    const gitignore = path.join(this.#folder, '.gitignore');
    // Writing it again would empty it for a moment.
    if (statOf(gitignore)?.size !== IGNORE_ALL.length) fs.writeFileSync(gitignore, IGNORE_ALL);
  }

  #sealOf(body: Buffer): string {
    return hashOf(this.#build + hashOf(body));
  }
}

/** Another run may get there first. */
function remove(file: string): void {
  attempt(() => fs.unlinkSync(file));
}

/** How a folder may be written in JSON. */
function spellingsOf(folder: string): string[] {
  return [withSlashes(folder), folder].map((spelling) => JSON.stringify(spelling).slice(1, -1));
}
