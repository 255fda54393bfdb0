import type { Fix, Source, TSESTree } from 'tslint-ng';
import { hasArgumentList } from 'tslint-ng/ast';
import type { Construction } from './constructions.ts';

/** Gives nothing where arguments before the options are missing and cannot be made up. */
export function addOptions({ call, optionsIndex, placeholders = [] }: Construction, name: string, source: Source): Fix {
  return (edit) => {
    const fillers = placeholders.slice(call.arguments.length);
    if (call.arguments.length + fillers.length < optionsIndex) return undefined;
    const text = [...fillers, `{ cause: ${name} }`].join(', ');
    const last = call.arguments.at(-1);
    if (last) return edit.insertAfter(source.outerRange(last), `, ${text}`);
    if (call.type === 'NewExpression' && !hasArgumentList(call, source)) return edit.insertAfter(call, `(${text})`);
    return edit.insertBefore(source.lastToken(call), text);
  };
}

export function addCause(options: TSESTree.ObjectExpression, name: string, source: Source): Fix {
  const last = options.properties.at(-1);
  return (edit) =>
    last
      ? edit.insertAfter(last, `, cause: ${name}`)
      : edit.insertAfter(source.firstToken(options), ` cause: ${name} `);
}

export function replaceCause(cause: TSESTree.Property, name: string): Fix {
  const hasOwnValue = cause.kind === 'init' && !cause.method && !cause.shorthand;
  return (edit) => (hasOwnValue ? edit.replace(cause.value, name) : edit.replace(cause, `cause: ${name}`));
}
