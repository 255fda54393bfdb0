import { ElementFlags } from '#native/enums/elementFlags.js';
import { ObjectFlags } from '#native/enums/objectFlags.js';
import { SymbolFlags } from '#native/enums/symbolFlags.js';
import { TypeFlags } from '#native/enums/typeFlags.js';
import * as ours from '../../src/types/flags.ts';

it.each(Object.entries({ ElementFlags, ObjectFlags, SymbolFlags, TypeFlags }))(
  '%s match the checker',
  (name, native) => {
    expect(native).toMatchObject(ours[name]);
  },
);
