import fs from 'node:fs';
import { parse, printParseErrorCode, visit, type ParseError } from 'jsonc-parser';
import { attempt, reasonOf, UsageError } from '../errors.ts';
import { LineIndex } from '../text/lines.ts';
import { decode } from './encoding.ts';

/** Throws a `UsageError`. */
export function readBytes(file: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (cause) {
    throw new UsageError(`${file} could not be read: ${reasonOf(cause)}.`, { cause });
  }
}

/** Reads a settings file in any encoding. Throws a `UsageError`. */
export function readText(file: string): string {
  return decode(readBytes(file)).text;
}

/** Reads JSON with comments and trailing commas. An empty file gives `{}`. Throws a `UsageError`. */
export function readJson(file: string): unknown {
  return parseJson(readText(file), file);
}

export function parseJson(text: string, file: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (!errors[0]) return value === undefined ? {} : value;
  const { line, column } = new LineIndex(text).positionAt(errors[0].offset);
  const problem = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new UsageError(`${file}:${line}:${column + 1}: This is not valid JSON: ${problem}.`);
}

/** One for each key that an object in a JSON file has twice. Other files give none. */
export function repeatedKeyNotices(file: string): string[] {
  const text = /\.jsonc?$/.test(file) ? attempt(() => readText(file)) : undefined;
  if (text === undefined) return [];
  const notices: string[] = [];
  const objects: Map<string, number>[] = [];
  visit(text, {
    onObjectBegin: () => void objects.push(new Map()),
    onObjectEnd: () => void objects.pop(),
    onObjectProperty(key, _offset, _length, line) {
      const earlier = objects.at(-1)!.get(key);
      objects.at(-1)!.set(key, line + 1);
      if (earlier === undefined) return;
      notices.push(`${file}:${line + 1}: The key "${key}" is repeated, so its value in line ${earlier} has no effect.`);
    },
  });
  return notices;
}

/** A `package.json`, or `undefined` if it is missing or broken. */
export function readManifest(file: string): Record<string, unknown> | undefined {
  if (!fs.existsSync(file)) return undefined;
  return attempt(() => Object(JSON.parse(readText(file))) as Record<string, unknown>);
}
