import { ElementFlags } from '#native/enums/elementFlags.js';
import { ObjectFlags } from '#native/enums/objectFlags.js';
import { SymbolFlags } from '#native/enums/symbolFlags.js';
import { TypeFlags } from '#native/enums/typeFlags.js';
import nativeManifest from '#native/package.json' with { type: 'json' };
import manifest from '../../../package.json' with { type: 'json' };
import * as ours from '../../../src/compiler/types/flags.ts';

it.each(Object.entries({ ElementFlags, ObjectFlags, SymbolFlags, TypeFlags }))(
  '%s match the checker',
  (name, native) => {
    expect(native).toMatchObject(ours[name]);
  },
);

it('ships the native binaries of the version whose protocol it was built for', () => {
  expect(manifest.optionalDependencies).toEqual(nativeManifest.optionalDependencies);
});
