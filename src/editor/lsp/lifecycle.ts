import {
  ErrorCodes,
  Message,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver/node';

type Stage = 'new' | 'running' | 'shut down';

/** Keeps the order that the protocol prescribes. Out of turn, a request gets an error and a notification is dropped. */
export function inLifecycle(writer: MessageWriter): MessageStrategy {
  let stage: Stage = 'new';
  return {
    handleMessage(message, next) {
      if (Message.isNotification(message) && stage !== 'running' && message.method !== 'exit') return;
      if (!Message.isRequest(message)) return next(message);
      const error = refusalOf(message.method, stage);
      if (error) return writer.write({ jsonrpc: '2.0', id: message.id, error } as ResponseMessage);
      if (message.method === 'initialize') stage = 'running';
      else if (message.method === 'shutdown') stage = 'shut down';
      return next(message);
    },
  };
}

function refusalOf(method: string, stage: Stage): ResponseMessage['error'] {
  if (stage === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' };
  if ((method === 'initialize') === (stage === 'new')) return undefined;
  return stage === 'new'
    ? { code: ErrorCodes.ServerNotInitialized, message: 'The first request must be `initialize`.' }
    : { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' };
}
