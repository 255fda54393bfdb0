import type {
  BatchRequestsResponse,
  BatchResponse,
  SignatureResponse,
  SymbolResponse,
  TypeResponse,
} from '#native/dist/api/proto.generated.js';
import { withSlashes } from '../../base/files/paths.ts';
import { NativeSignature, NativeSymbol, NativeType, spellingsIn, type Memory } from './answers.ts';
import { decodeText, type Channel, type ProgramHandle } from './channel.ts';
import { NodeTable } from './node-table.ts';
import { readType } from './readers.ts';

export type Method = BatchResponse['method'];

interface Question {
  json: string;
  /** Turns the checker's JSON into the answer. */
  read: (result: never, program: Program) => unknown;
  resolve: (answer: never) => void;
  reject: (error: unknown) => void;
}

/** A file as the checker has parsed it. */
export interface CheckerTree {
  table: NodeTable;
  hasSyntaxErrors: boolean;
}

const WORTH_A_MESSAGE = 100;
/** This many leave at once, so that the checker works while the walk of a large file goes on. */
const FULL_MESSAGE = 2000;

/** One thread's view of a Program: it sends each round of questions as one message, and interns the answers. */
export class Program {
  readonly memory: Memory = [];
  readonly directory: string;
  questionCount = 0;
  /** Whether any answer so far was the type that stands for an error. */
  hasUnresolvedType = false;
  readonly #channel: Channel;
  readonly #scope: string;
  readonly #types = new Map<number, NativeType>();
  readonly #symbols = new Map<number, NativeSymbol>();
  readonly #signatures = new Map<number, NativeSignature>();
  #questions: Question[] = [];
  /** Their `json` is a node's handle. They share one array call. */
  #typeQuestions: Question[] = [];
  #needsSpellings: boolean;
  #isFlushDue = false;
  #messagesUnderWay = 0;

  constructor(channel: Channel, { snapshot, project, directory, ignoresCase }: ProgramHandle) {
    this.#channel = channel;
    this.#scope = `"snapshot":${snapshot},"project":${project}`;
    this.directory = directory;
    this.#needsSpellings = ignoresCase ?? false;
  }

  /** `parameters` are JSON members, as in `"type":5`. */
  ask<Answer>(method: Method, parameters: string, read: (result: never, program: Program) => Answer): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#questions.push({ json: this.#requestOf(method, parameters), read, resolve, reject });
      this.questionCount++;
      this.#flushSoon();
    });
  }

  typeAt(handle: string): Promise<NativeType> {
    return new Promise((resolve, reject) => {
      this.#typeQuestions.push({ json: handle, read: readType, resolve, reject });
      this.questionCount++;
      this.#flushSoon();
    });
  }

  /** `undefined` if the Program lacks the file. */
  async nodeTableOf(file: string): Promise<NodeTable | undefined> {
    const parameters = `{${this.#scope},"file":${JSON.stringify(withSlashes(file))}}`;
    const bytes = await this.#channel.request('getSourceFile', parameters);
    return bytes.length > 0 ? new NodeTable(bytes) : undefined;
  }

  /** `undefined` if the Program lacks the file. */
  async treeOf(file: string): Promise<CheckerTree | undefined> {
    const files = `"files":[${JSON.stringify(withSlashes(file))}]`;
    const errors = this.ask('getSyntacticDiagnostics', files, (found: unknown[] | null) => Boolean(found?.length));
    // The question fails for a file that is missing, and then nobody waits for it.
    errors.catch(() => undefined);
    const table = await this.nodeTableOf(file);
    return table && { table, hasSyntaxErrors: await errors };
  }

  /** The tree of a text that belongs to no Program. */
  parse(fileName: string, text: string): Promise<Uint8Array> {
    return this.#channel.request(
      'createSourceFile',
      JSON.stringify({ fileName, sourceText: text.toWellFormed(), options: {} }),
    );
  }

  knownType(id: number): NativeType | undefined {
    return this.#types.get(id);
  }

  knownSymbol(id: number): NativeSymbol | undefined {
    return this.#symbols.get(id);
  }

  type(data: TypeResponse): NativeType {
    let type = this.#types.get(data.id);
    if (type) return type;
    this.#types.set(data.id, (type = new NativeType(data, this.memory)));
    this.hasUnresolvedType ||= type.isError;
    return type;
  }

  symbol(data: SymbolResponse): NativeSymbol {
    let symbol = this.#symbols.get(data.reference.id);
    if (!symbol) this.#symbols.set(data.reference.id, (symbol = new NativeSymbol(data, this.memory)));
    return symbol;
  }

  signature(data: SignatureResponse): NativeSignature {
    let signature = this.#signatures.get(data.id);
    if (!signature) this.#signatures.set(data.id, (signature = new NativeSignature(data, this.memory)));
    return signature;
  }

  #requestOf(method: Method, parameters: string): string {
    return `{"method":"${method}","params":{${this.#scope}${parameters && ','}${parameters}}}`;
  }

  #flushSoon(): void {
    if (this.#waiting >= FULL_MESSAGE) this.#flush();
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    // A tick queued from a microtask runs after all microtasks, when every visitor has asked what it can.
    queueMicrotask(() =>
      process.nextTick(() => {
        this.#isFlushDue = false;
        this.#flush();
      }),
    );
  }

  get #waiting(): number {
    return this.#questions.length + this.#typeQuestions.length;
  }

  #flush(): void {
    // While the checker is busy, a few questions can wait for more to join them, since each message has its price.
    if (this.#waiting < (this.#messagesUnderWay > 0 ? WORTH_A_MESSAGE : 1)) return;
    const questions = this.#questions;
    if (this.#typeQuestions.length > 0) questions.unshift(this.#fold(this.#typeQuestions));
    if (this.#needsSpellings) questions.unshift(this.#spellings());
    this.#questions = [];
    this.#typeQuestions = [];
    this.#messagesUnderWay++;
    void this.#send(questions)
      .catch((error: unknown) => questions.forEach(({ reject }) => reject(error)))
      .finally(() => {
        this.#messagesUnderWay--;
        this.#flushSoon();
      });
  }

  /** Where case is ignored, a declaration has its file's name in lower case. The first answer tells the real names. */
  #spellings(): Question {
    this.#needsSpellings = false;
    const read = (files: string[]): void =>
      files.forEach((file) => spellingsIn(this.memory).set(file.toLowerCase(), file));
    // If this fails, so do the questions that someone waits for.
    return { json: this.#requestOf('getSourceFileNames', ''), read, resolve: () => undefined, reject: () => undefined };
  }

  #fold(questions: readonly Question[]): Question {
    return {
      json: this.#requestOf('getTypeAtLocations', `"locations":[${questions.map(({ json }) => json).join()}]`),
      read: (types: TypeResponse[]) => questions.forEach(({ resolve }, i) => resolve(this.type(types[i]!) as never)),
      resolve: () => undefined,
      // Asked one by one, only the question at fault fails.
      reject: () => {
        for (const { json, read, resolve, reject } of questions) {
          this.ask('getTypeAtLocation', `"location":${json}`, read).then(resolve as (answer: unknown) => void, reject);
        }
      },
    };
  }

  async #send(questions: readonly Question[]): Promise<void> {
    let request: string | undefined = `{"requests":[${questions.map(({ json }) => json).join()}]}`;
    let answered = 0;
    while (request !== undefined) {
      const page = JSON.parse(
        decodeText(await this.#channel.request('batchRequests', request)),
      ) as BatchRequestsResponse;
      for (const { method, result, error } of page.responses) {
        const { read, resolve, reject } = questions[answered++]!;
        if (error) reject(new Error(`The type checker could not answer ${method}: ${error.split('\n')[0]}`));
        else resolve(read(result as never, this) as never);
      }
      const { continuationToken } = page;
      request = continuationToken ? JSON.stringify({ requests: null, continuationToken }) : undefined;
    }
  }
}
