// How project rules in a worker reach their host in the main thread.
import type { MessagePort } from 'node:worker_threads';
import { messageOf } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import type { ProjectHost } from '../../engine/project/check.ts';

type Question = [id: number, method: keyof ProjectHost, ...parameters: string[]];
type Answer = { id: number; value: unknown } | { id: number; error: string };

/** Gathers what one turn of the event loop sends, since each message has its price. */
function batchesTo<Item>(port: MessagePort): (item: Item) => void {
  const items: Item[] = [];
  return (item) => {
    if (items.push(item) === 1) setImmediate(() => port.postMessage(items.splice(0)));
  };
}

export function serveHost(port: MessagePort, host: ProjectHost): void {
  const send = batchesTo<Answer>(port);
  async function answer([id, method, ...parameters]: Question): Promise<void> {
    try {
      send({ id, value: await host[method](...(parameters as [string, string, string])) });
    } catch (error) {
      send({ id, error: messageOf(error) });
    }
  }
  port.on('message', (questions: Question[]) => questions.forEach((question) => void answer(question)));
}

/** It asks each question once. */
export function hostBehind(port: MessagePort): ProjectHost {
  const send = batchesTo<Question>(port);
  const asked = new Map<string, Promise<unknown>>();
  const waiting: ((answer: Answer) => void)[] = [];
  port.on('message', (answers: Answer[]) => answers.forEach((answer) => waiting[answer.id]!(answer)));
  const ask = (method: keyof ProjectHost, ...parameters: string[]): Promise<never> =>
    memoized(asked, `${method}\0${parameters.join('\0')}`, () => {
      return new Promise((resolve, reject) => {
        send([waiting.length, method, ...parameters]);
        waiting.push((answer) => ('error' in answer ? reject(new Error(answer.error)) : resolve(answer.value)));
      });
    }) as Promise<never>;
  return {
    resolve: (name, from) => ask('resolve', name, from),
    read: (path) => ask('read', path),
    files: () => ask('files'),
    factsOf: (path, ruleId, asker) => ask('factsOf', path, ruleId, asker),
  };
}
