import fs from 'node:fs';
import { transformSync, type Plugin } from 'esbuild';

/**
 * Turns the fields of scope-manager's base classes into assignments in their constructors. V8 has no fast way to
 * define a field on objects of more than four classes, and scope analysis makes one such object for each name.
 */
export const assignedFields: Plugin = {
  name: 'assigned-fields',
  setup(builder) {
    builder.onLoad({ filter: /scope-manager[\\/]dist[\\/]\w+[\\/](?:\w+Base|Visitor)\.js$/ }, ({ path: file }) => ({
      // As TypeScript, since only there does esbuild heed `useDefineForClassFields`.
      contents: transformSync(withoutPrivateNames(fs.readFileSync(file, 'utf8')), {
        loader: 'ts',
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      }).code,
    }));
  },
};

function withoutPrivateNames(code: string): string {
  return code.replace(/(?<=\.|^ +)#(?=[a-z])/gm, '_');
}
