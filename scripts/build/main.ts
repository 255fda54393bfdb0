import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle, PUBLIC_ENTRIES } from './bundle.ts';
import { copyClassicTypeScript } from './classic-typescript.ts';
import { writeDeclarations } from './declarations.ts';
import { writeLicenses } from './licenses.ts';
import { writeRuleIndex } from './rule-index.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

await writeRuleIndex(root);
// These read the rules, through the index.
const { configTypes } = await import('./config-types.ts');
const { configSchema } = await import('./config-schema.ts');
fs.writeFileSync(path.join(root, 'src/api/built-in.generated.ts'), configTypes());

writeLicenses(root, await bundle(root));
copyClassicTypeScript(root);
writeDeclarations(root, Object.values(PUBLIC_ENTRIES));
fs.writeFileSync(path.join(root, 'dist/schema.json'), configSchema());
