// Writes what Yarn's Plug'n'Play leaves on disk. `test/package` tries Yarn itself.
import { deflateRawSync } from 'node:zlib';

/** Without checksums, which nothing here reads. Every second file is compressed. */
export function zipOf(files) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [index, [name, content]] of Object.entries(files).entries()) {
    const plain = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
    const bytes = index % 2 ? deflateRawSync(plain) : plain;
    const [local, entry] = [Buffer.alloc(30), Buffer.alloc(46)];
    local.write('PK\x03\x04');
    local.writeUInt16LE(name.length, 26);
    entry.write('PK\x01\x02');
    entry.writeUInt16LE(index % 2 ? 8 : 0, 10);
    entry.writeUInt32LE(bytes.length, 20);
    entry.writeUInt16LE(name.length, 28);
    entry.writeUInt32LE(offset, 42);
    bodies.push(local, Buffer.from(name), bytes);
    directory.push(entry, Buffer.from(name));
    offset += local.length + name.length + bytes.length;
  }
  const end = Buffer.alloc(22);
  end.write('PK\x05\x06');
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

/**
 * `packages` are by `name@reference`, each with `needs` by name, and `files` or the `folder` of a workspace. A reference
 * that starts with `virtual` gets a made-up path. The first is the top of the project.
 */
export function installedByYarn(packages, { isInlined = true } = {}) {
  const files = {};
  const registry = new Map();
  for (const [id, { needs = {}, folder, files: own }] of Object.entries(packages)) {
    const [, name, reference] = /^(.+)@(.+)$/.exec(id);
    const archive = `cache/${id.replaceAll('/', '-')}.zip`;
    const place = folder ? `./${folder}/` : `./.yarn/${archive}/node_modules/${name}/`;
    const entries = Object.entries(own ?? {}).map(([file, text]) => [`node_modules/${name}/${file}`, text]);
    if (own) files[`.yarn/${archive}`] = zipOf(Object.fromEntries(entries));
    const data = {
      packageLocation: reference.startsWith('virtual') ? `./.yarn/__virtual__/${reference}/1/${place.slice(2)}` : place,
      packageDependencies: Object.entries(needs),
      linkType: folder ? 'SOFT' : 'HARD',
    };
    if (registry.size === 0) registry.set(null, [[null, data]]);
    registry.set(name, [...(registry.get(name) ?? []), [reference, data]]);
  }
  const json = JSON.stringify({ enableTopLevelFallback: true, packageRegistryData: [...registry] }, null, 2);
  const script = `throw new Error('Not to be run.');\nconst RAW_RUNTIME_STATE =\n'${json.replaceAll('\n', '\\\n')}';\n`;
  return { ...files, ...(isInlined ? { '.pnp.cjs': script } : { '.pnp.cjs': '', '.pnp.data.json': json }) };
}
