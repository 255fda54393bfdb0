import { isUtf8 } from 'node:buffer';

export interface Encoding {
  name: 'utf-8' | 'damaged utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  hasBom: boolean;
}

/** Encoding the text again gives back the very bytes that it came from. */
export interface Decoded {
  /** Without the BOM. */
  text: string;
  encoding: Encoding;
}

const UTF8_BOM = Buffer.of(0xef, 0xbb, 0xbf);
/** Bytes 0x80 to 0x9F. The five that Windows leaves undefined stand for themselves. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
/** In text that was read as Latin-1: the bytes of one UTF-8 character past ASCII, or else one such byte. */
const PAST_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A byte that is no UTF-8 is held as this plus its value: half a surrogate pair, which no valid file can hold. */
const STRAY_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/gu;
export const SAMPLE_BYTES = 4096;
const VIDEO_PACKET_BYTES = 188;

export function decode(bytes: Buffer): Decoded {
  const wide = utf16EncodingOf(bytes);
  if (wide) {
    const littleEndian = wide.name === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
    return { text: littleEndian.toString('utf16le', wide.hasBom ? 2 : 0), encoding: wide };
  }
  const hasBom = UTF8_BOM.equals(bytes.subarray(0, 3));
  const body = bytes.subarray(hasBom ? 3 : 0);
  if (isUtf8(body)) return { text: body.toString(), encoding: { name: 'utf-8', hasBom } };
  const latin1 = body.toString('latin1');
  if (hasBom || isMostlyUtf8(latin1)) {
    return { text: latin1.replace(PAST_ASCII, decodeOrHold), encoding: { name: 'damaged utf-8', hasBom } };
  }
  const text = latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
  return { text, encoding: { name: 'windows-1252', hasBom } };
}

export function encode(text: string, { name, hasBom }: Encoding): Buffer {
  if (name === 'utf-16le' || name === 'utf-16be') {
    const bytes = Buffer.from(hasBom ? `\uFEFF${text}` : text, 'utf16le');
    return name === 'utf-16be' ? bytes.swap16() : bytes;
  }
  if (name === 'windows-1252') {
    const toByte = (char: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char));
    return Buffer.from(text.replace(/[^\0-\xff]/g, toByte), 'latin1');
  }
  const parts = (name === 'utf-8' ? [text] : text.split(STRAY_BYTE)).map((part, index) =>
    index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BASE),
  );
  return Buffer.concat(hasBom ? [UTF8_BOM, ...parts] : parts);
}

export function canEncode(text: string, { name }: Encoding): boolean {
  switch (name) {
    case 'utf-8':
      return text.isWellFormed();
    case 'damaged utf-8':
      return text.replace(STRAY_BYTE, ' ').isWellFormed();
    case 'windows-1252':
      return (text.match(/[^\0-\x7f\xa0-\xff]/g) ?? []).every((char) => WINDOWS_1252.includes(char));
    default:
      return true;
  }
}

/** Why a file whose BOM marks it as text cannot be decoded, if that is so. */
export function encodingProblemOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') return 'The file is in UTF-32, which the compiler cannot read.';
  const isCut = /^(?:fffe|feff)/.test(start) && bytes.length % 2 !== 0;
  return isCut ? 'The file starts as UTF-16, but has an odd number of bytes.' : undefined;
}

/** Whether the start of a file shows it to be no text, as with an MPEG video segment, whose extension is `.ts`. */
export function isBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (utf16EncodingOf(sample)) return false;
  let controls = 0;
  for (const byte of sample) if (byte < 9 || (byte > 13 && byte < 32 && byte !== 27)) controls++;
  if (controls === 0) return false;
  const isVideo = sample.every((byte, index) => index % VIDEO_PACKET_BYTES !== 0 || byte === 0x47);
  return (isVideo && sample.length >= VIDEO_PACKET_BYTES) || controls > Math.max(3, sample.length / 20);
}

/** Accented letters in Windows-1252 hardly ever form a UTF-8 character. */
function isMostlyUtf8(latin1: string): boolean {
  let lead = 0;
  for (const [bytes] of latin1.matchAll(PAST_ASCII)) lead += bytes.length > 1 ? 1 : -1;
  return lead > 0;
}

function decodeOrHold(latin1: string): string {
  const bytes = Buffer.from(latin1, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : String.fromCharCode(...Array.from(bytes, (byte) => STRAY_BASE + byte));
}

function utf16EncodingOf(bytes: Buffer): Encoding | undefined {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  const mark = bytes.readUInt16BE();
  if (mark === 0xfffe || mark === 0xfeff) return { name: mark === 0xfffe ? 'utf-16le' : 'utf-16be', hasBom: true };
  if ((bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  // Without a BOM, source code shows itself by being mostly ASCII.
  const name = bytes[0] === 0 ? 'utf-16be' : 'utf-16le';
  const units = Math.min(bytes.length, SAMPLE_BYTES) / 2;
  let ascii = 0;
  for (let index = 0; index < units; index++) {
    const unit = name === 'utf-16be' ? bytes.readUInt16BE(index * 2) : bytes.readUInt16LE(index * 2);
    if (unit >= 9 && unit < 127) ascii++;
  }
  return ascii > units / 2 ? { name, hasBom: false } : undefined;
}
