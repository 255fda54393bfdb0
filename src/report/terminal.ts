// File names, source and messages are the user's data: none of it may steer a terminal or the CI runner that reads our output.
import { stripVTControlCharacters } from 'node:util';

/** All control characters but tabs and line breaks, those that reorder text, and what XML or UTF-8 cannot hold. */
// eslint-disable-next-line no-control-regex -- Finding them is the point.
const UNSAFE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff\p{Bidi_Control}\p{Surrogate}]/gu;

/**
 * The first character of `##[`, `##vso[` or `##teamcity[`, which runners obey anywhere in a line.
 * They may compare by locale, and then skip invisible characters.
 */
const COMMAND = /#(?=\p{Default_Ignorable_Code_Point}*#[\p{Default_Ignorable_Code_Point}a-zA-Z]*\[)/gu;

/** GitHub's runner obeys `::` only at the start of a line. */
const LEADING_COMMAND = /^([\s\p{Default_Ignorable_Code_Point}]*):(?=\p{Default_Ignorable_Code_Point}*:)/u;

/** For a format that can escape line breaks. Keeps the length. */
export function printable(text: string): string {
  return text.replace(UNSAFE, '\uFFFD').replace(COMMAND, '\uFFFD');
}

/** For a part of a line. Keeps the length. */
export function plain(text: string): string {
  return printable(text).replace(/[\r\n]/g, ' ');
}

/** For text that a line starts with. */
export function plainLine(text: string): string {
  return plain(text).replace(LEADING_COMMAND, '$1\uFFFD');
}

/** JSON can spell any character as an escape, so nothing is lost. */
export function safeJson(value: unknown, indent?: number): string {
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, indent).replace(UNSAFE, escape).replace(COMMAND, escape)}\n`;
}

/** The lines of a message. A plugin's may have several, with a code frame in colours of its own. */
export function linesOfMessage(message: string): string[] {
  if (!message.includes('\n')) return [plainLine(message)];
  return stripVTControlCharacters(message)
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => plainLine(line).trimEnd());
}
