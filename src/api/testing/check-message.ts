import type { Message, Rule } from '../../rule/definition.ts';
import { assertSame, fail } from './compare.ts';

/** The engine fills `{{name}}`, and throws if it has no value for it. It leaves `{{node.name}}` or `{{a-b}}` as it is. */
const PLACEHOLDER = /\{\{\s*([^\s{}]+)\s*\}\}/gu;

/** Compares the text and the id of a report or a suggestion with whatever the case says of them. */
export function checkMessage(
  rule: Rule,
  actual: { message: string; messageId?: string },
  expected: Partial<Message> & { message?: string | RegExp },
  subject: string,
): void {
  const { messageId, data, message } = expected;
  const template = rule.messages[actual.messageId!]!;
  for (const [placeholder, name] of template.matchAll(PLACEHOLDER)) {
    if (/\W/u.test(name!)) fail(`${subject} has the unfilled placeholder ${placeholder}. Name it with one word.`);
  }
  if (messageId !== undefined) assertSame(actual.messageId, messageId, `${subject} has another messageId.`);
  if (data !== undefined) {
    const filled = template.replace(PLACEHOLDER, (placeholder, name: string) => String(data[name] ?? placeholder));
    assertSame(actual.message, filled, `${subject} has other data.`);
  }
  if (typeof message === 'string') assertSame(actual.message, message, `${subject} has another text.`);
  else if (message) checkMentions(actual.message, message, subject);
}

export function checkMentions(message: string, part: string | RegExp, subject: string): void {
  const isFound = typeof part === 'string' ? message.includes(part) : message.search(part) !== -1;
  if (!isFound) fail(`${subject} should mention ${String(part)}, but says: ${message}`);
}
