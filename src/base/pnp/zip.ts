import fs from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { memoized } from '../memoized.ts';

interface Entry {
  isDeflated: boolean;
  size: number;
  headerAt: number;
}

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const WIDE_END_SIGNATURE = Buffer.from('PK\x06\x06', 'latin1');
/** The records at the end of an archive, and the longest comment. */
const LONGEST_END = 98 + 0xffff;
const STORED = 0;

/** An archive in Yarn's cache. Only its directory is held in memory. Throws if it is damaged. */
export class Zip {
  /** By their names, which have forward slashes. The top is `''`. */
  readonly folders = new Map<string, { files: Set<string>; folders: Set<string> }>();
  readonly #file: string;
  readonly #entries = new Map<string, Entry>();

  constructor(file: string) {
    this.#file = file;
    const directory = this.#readDirectory();
    for (let at = 0; at < directory.length;) {
      const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
      this.#add(directory.toString('utf8', at + 46, nameEnd), {
        isDeflated: directory.readUInt16LE(at + 10) !== STORED,
        size: directory.readUInt32LE(at + 20),
        headerAt: directory.readUInt32LE(at + 42),
      });
      at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    }
  }

  hasFile(name: string): boolean {
    return this.#entries.has(name);
  }

  read(name: string): Buffer | undefined {
    const entry = this.#entries.get(name);
    if (!entry) return undefined;
    const header = this.#bytesAt(entry.headerAt, 30);
    const bytes = this.#bytesAt(entry.headerAt + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), entry.size);
    return entry.isDeflated ? inflateRawSync(bytes) : bytes;
  }

  #add(name: string, entry: Entry): void {
    const parts = name.split('/');
    for (const [index, part] of parts.entries()) {
      const { files, folders } = memoized(this.folders, parts.slice(0, index).join('/'), () => ({
        files: new Set<string>(),
        folders: new Set<string>(),
      }));
      if (part !== '') (index < parts.length - 1 ? folders : files).add(part);
    }
    if (!name.endsWith('/')) this.#entries.set(name, entry);
  }

  #readDirectory(): Buffer {
    const { size } = fs.statSync(this.#file);
    const tail = this.#bytesAt(Math.max(0, size - LONGEST_END), Math.min(size, LONGEST_END));
    const end = tail.lastIndexOf(END_SIGNATURE);
    if (end < 0) throw new Error('it is no zip archive');
    // An archive with over 65,535 files has a second, wider record before this one.
    const wide = end - 76;
    if (wide < 0 || !WIDE_END_SIGNATURE.equals(tail.subarray(wide, wide + 4))) {
      return this.#bytesAt(tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12));
    }
    return this.#bytesAt(Number(tail.readBigUInt64LE(wide + 48)), Number(tail.readBigUInt64LE(wide + 40)));
  }

  #bytesAt(position: number, length: number): Buffer {
    const descriptor = fs.openSync(this.#file, 'r');
    try {
      const bytes = Buffer.allocUnsafe(length);
      if (fs.readSync(descriptor, bytes, 0, length, position) < length) throw new Error('it ends too early');
      return bytes;
    } finally {
      fs.closeSync(descriptor);
    }
  }
}
