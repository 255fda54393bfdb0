// The checker's wire format: each message is the MessagePack array [kind, method, payload].

export const FrameKind = { request: 1, callbackResult: 2, callbackError: 3, result: 4, error: 5, callback: 6 } as const;

export interface Frame {
  kind: number;
  method: string;
  payload: Buffer;
}

const ARRAY_OF_THREE = 0x93;
const UINT8 = 0xcc;
const BIN8 = 0xc4;
const BIN32 = 0xc6;

export function encodeFrame(kind: number, method: string, payload: string): Buffer {
  const size = Buffer.byteLength(payload);
  const frame = Buffer.allocUnsafe(9 + method.length + size);
  frame.set([ARRAY_OF_THREE, kind, BIN8, method.length]);
  const afterMethod = 4 + frame.write(method, 4, 'latin1');
  frame[afterMethod] = BIN32;
  frame.write(payload, frame.writeUInt32BE(size, afterMethod + 1));
  return frame;
}

/** Reassembles frames from chunks. Each payload has memory of its own, so it can move to another thread uncopied. */
export class FrameReader {
  #header: Buffer = Buffer.alloc(0);
  #frame: Frame | undefined;
  #filled = 0;

  *read(chunk: Buffer): Generator<Frame> {
    let rest = this.#header.length > 0 ? Buffer.concat([this.#header, chunk]) : chunk;
    while (rest.length > 0) {
      if (!this.#frame) {
        const header = readHeader(rest);
        if (!header) break;
        this.#frame = { kind: header.kind, method: header.method, payload: Buffer.allocUnsafeSlow(header.size) };
        this.#filled = 0;
        rest = rest.subarray(header.end);
      }
      const frame = this.#frame;
      const copied = rest.copy(frame.payload, this.#filled);
      this.#filled += copied;
      rest = rest.subarray(copied);
      if (this.#filled < frame.payload.length) break;
      this.#frame = undefined;
      yield frame;
    }
    this.#header = rest;
  }
}

function readHeader(bytes: Buffer): { kind: number; method: string; size: number; end: number } | undefined {
  if (bytes[0] !== ARRAY_OF_THREE) throw new Error(`It wrote something that is no answer: ${bytes.toString()}`);
  const kindAt = bytes[1] === UINT8 ? 2 : 1;
  const method = readLength(bytes, kindAt + 1);
  const payload = method && readLength(bytes, method.end + method.size);
  if (!method || !payload) return undefined;
  return { kind: bytes[kindAt]!, method: bytes.toString('latin1', method.end, method.end + method.size), ...payload };
}

function readLength(bytes: Buffer, offset: number): { size: number; end: number } | undefined {
  if (offset >= bytes.length) return undefined;
  const width = 1 << (bytes[offset]! - BIN8);
  const end = offset + 1 + width;
  return end > bytes.length ? undefined : { size: bytes.readUIntBE(offset + 1, width), end };
}
