import { option } from 'tslint-ng';

/** The keys with which a rule's options choose the references to check. They fit `onModuleReference`. */
export function moduleSystemKeys({ commonjs }: { commonjs: boolean }) {
  return {
    esmodule: option.boolean().default(true).describe('Check `import`, `import()` and `export … from`.'),
    commonjs: option.boolean().default(commonjs).describe('Check `require()`.'),
    amd: option.boolean().default(false).describe('Check the lists of `define([…])` and `require([…])`.'),
    ignore: option.list(option.string()).default([]).describe('Regular expressions for module names to leave out.'),
  };
}
