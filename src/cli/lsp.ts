import { UsageError } from '../base/errors.ts';
import { serve } from '../editor/lsp/server.ts';
import { requestOf } from './check.ts';
import type { ServerFlags } from './commands.ts';

/** Throws a `UsageError`. */
export function runServer(operands: readonly string[], flags: ServerFlags): Promise<never> {
  if (operands.length > 0) throw new UsageError('`tslint-ng lsp` takes no paths. It lints what the editor opens.');
  // A warm Program answers sooner than the cache, which unsaved texts would only churn.
  return serve({ ...requestOf({ ...flags, cache: false }), typeCheck: flags['type-check'] && 'files' });
}
