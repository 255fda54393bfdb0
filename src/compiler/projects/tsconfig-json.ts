// TypeScript reads a tsconfig with its scanner for JavaScript, which takes more than JSON does.
import { getNodeValue, parseTree } from 'jsonc-parser';
import { UsageError } from '../../base/errors.ts';
import { parseJson } from '../../base/files/json.ts';
import { isRecord } from '../../base/schema/check.ts';

/** A string, a comment, or white space that JSON lacks. */
const TOKEN = /"(?:[^"\\\r\n]|\\(?:\r\n|.))*"|\/\/.*|\/\*[^]*?\*\/|[^\S \t\r\n]|[\u0085\u200b]/g;
const ESCAPE_OR_TAB = /\\(?:x([\da-f]{2})|u\{([\da-f]{1,5})\}|(\r\n|[^]))|\t/gi;

/** Throws a `UsageError`. */
export function parseTsconfig(written: string, file: string): Record<string, unknown> {
  const text = written.replace(TOKEN, asJson);
  const json = parseJson(text, file);
  if (!isRecord(json)) throw new UsageError(`${file}: A tsconfig must hold an object.`);
  const sections = (parseTree(text)?.children ?? []).flatMap(({ children: [key, value] = [] }) =>
    key?.value === 'compilerOptions' && value?.type === 'object' ? (getNodeValue(value) as object) : [],
  );
  // Of any other repeated key the last one wins, but these add up.
  return sections.length > 1 ? { ...json, compilerOptions: Object.assign({}, ...sections) as object } : json;
}

function asJson(token: string): string {
  if (token.startsWith('/')) return token;
  return token.startsWith('"') ? token.replace(ESCAPE_OR_TAB, asJsonEscape) : ' ';
}

function asJsonEscape(written: string, byte?: string, codePoint?: string, escaped?: string): string {
  if (escaped !== undefined && /["\\/bfnrtu]/.test(escaped)) return written;
  const code = byte ?? codePoint;
  // An unknown escape, as in `".\dist"`, stands for its letter.
  const meant = code ? String.fromCodePoint(parseInt(code, 16)) : (escaped?.replace('v', '\v') ?? written);
  return JSON.stringify(meant).slice(1, -1);
}
