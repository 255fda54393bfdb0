import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/prefer-nullish-coalescing/index.ts';

const files = {
  'globals.d.ts': `
    declare let port: number | undefined, host: string | null, mode: string | null | undefined, base: string;
    declare const config: { db?: { url: string }; pool: object | null }, loose: any;`,
};
const suggests = (code, suggestion, rest) => ({ code, suggestions: [suggestion], ...rest });

new RuleTester({ files }).run(rule, {
  valid: [
    "base || 'x'; base ? base : 'x'; port ?? 80;",
    'if (port || host) {} while (!(port ? port : host)) {}',
    "mode !== null ? mode : 'x'; loose !== undefined ? loose : 'x'; port != null ? 80 : port;",
    "host != null ? (host as 'a') : 'x';",
    'if (!port) { port = 80; base = ""; } if (!host) host = ""; else base = "";',
    'if (!port) port += 80;',
    { code: 'Boolean(port || host); Boolean(base && (port ? port : 1));', options: [{ ignoreBooleanCoercion: true }] },
    { code: 'if (!port) port = 80;', options: [{ ignoreIfStatements: true }] },
    { code: 'port != null ? port : 80;', options: [{ ignoreTernaryTests: true }] },
    { code: 'port || host || (base && 1); (port || 1) && 2;', options: [{ ignoreMixedLogicalExpressions: true }] },
    { code: 'port || 80; host ? host : 1; loose || 1;', options: [{ ignorePrimitives: true }] },
    { code: "(id?: string & { brand: 1 }) => id || 'x';", options: [{ ignorePrimitives: { string: true } }] },
  ],
  invalid: [
    suggests('port [||||] 80;', 'port ?? 80;', { messageId: 'or' }),
    suggests('port [|||=|] 80;', 'port ??= 80;'),
    suggests('loose [||||] 80;', 'loose ?? 80;'),
    suggests('port [||||] 80;', 'port ?? 80;', { options: [{ ignorePrimitives: { string: true } }] }),
    suggests('if (port [||||] 80) {}', 'if (port ?? 80) {}', { options: [{ ignoreConditionalTests: false }] }),
    suggests('host [||||] base || 1;', '(host ?? base) || 1;'),
    suggests('base || host [||||] 1;', 'base || (host ?? 1);'),
    suggests(`${'base || '.repeat(40)}host [||||] 1;`, `${'base || '.repeat(40)}(host ?? 1);`),
    suggests('base && host [||||] base && 1;', '(base && host) ?? (base && 1);'),
    suggests('[|port !== undefined ? port : 80|];', 'port ?? 80;', { messageId: 'ternary' }),
    suggests("[|mode === null || undefined === mode ? base || 'x' : mode|];", "mode ?? (base || 'x');"),
    suggests('[|!config.db?.url ? base : config.db.url|];', 'config.db?.url ?? base;'),
    suggests('[|if (!config.pool) config.pool = {}|]', 'config.pool ??= {};', { messageId: 'assignment' }),
    suggests(
      '[|if (host === null) {\n// Why.\nhost = base; // How.\n}|] base;',
      '// Why.\nhost ??= base; // How.\n base;',
    ),
    { code: '[||]base;', compilerOptions: { strict: false }, messageId: 'needsStrictNullChecks' },
  ],
});
