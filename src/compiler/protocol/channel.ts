/** A line to a checker process. Requests are answered in the order sent. */
export interface Channel {
  request(method: string, json: string): Promise<Uint8Array>;
}

/** Names one Program inside a checker process. Plain data, so any thread with a channel can use it. */
export interface ProgramHandle {
  snapshot: number;
  project: number;
  /** The folder of its tsconfig. */
  directory: string;
  /** Whether its process takes file names that differ only in case for the same. */
  ignoresCase?: boolean;
}

export function decodeText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString();
}

export async function requestJson<Result>(channel: Channel, method: string, parameters: unknown): Promise<Result> {
  return JSON.parse(decodeText(await channel.request(method, JSON.stringify(parameters))) || 'null') as Result;
}
