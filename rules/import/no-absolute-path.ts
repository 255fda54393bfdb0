import path from 'node:path';
import { defineRule, option } from 'tslint-ng';
import { moduleSystemKeys } from './shared/module-systems-option.ts';
import { isAbsolute, isRelative } from './shared/origins.ts';
import { onModuleReference } from './shared/references.ts';

export default defineRule({
  name: 'import/no-absolute-path',
  summary: 'Finds modules that are named by an absolute path.',
  why: 'An absolute path ties the code to the folders of one computer.',
  examples: {
    bad: ["import { start } from '/srv/shop/app';"],
    good: ["import { start } from './app';"],
  },
  options: [option.object(moduleSystemKeys({ commonjs: true }))],
  messages: {
    absolute: 'This absolute path holds on one computer only. Use a relative path.',
    useRelative: 'Use the path from this file.',
  },
  visit: ({ source, options: [settings], report }) =>
    onModuleReference(({ specifier }) => {
      const name = specifier.value;
      if (!isAbsolute(name) || settings.ignore.some((pattern) => new RegExp(pattern).test(name))) return;
      const way = path.relative(path.dirname(source.path), name).replaceAll(path.sep, '/');
      const text = JSON.stringify(isRelative(way) ? way : `./${way}`);
      // No fix: a bundler may read the `/` as the root of the project.
      const isReachable = path.isAbsolute(name) && !path.isAbsolute(way);
      report({
        node: specifier,
        messageId: 'absolute',
        suggestions: isReachable ? [{ messageId: 'useRelative', fix: (edit) => edit.replace(specifier, text) }] : [],
      });
    }, settings),
});
