import { decode } from '../../base/files/encoding.ts';
import type { Overlay } from '../../base/files/overlay.ts';
import { contentOf, readContent } from '../../base/files/read.ts';
import type { Outcome } from '../../base/results/outcome.ts';
import { failedResult, rejectedResult } from '../../engine/failure.ts';
import type { LoadedFile } from '../../engine/file-to-lint.ts';
import { builtInRules } from '../../rule/built-in-rules.ts';
import { pluginOfRule, type Settings } from '../../rule/settings.ts';
import type { Job, Plan, Selection } from '../plan/plan.ts';
import type { Session } from '../session.ts';
import { rejectIfTooDeep } from '../workers/deep-files.ts';

/** The files of one project, with their texts. */
export interface LoadedJob {
  job: Job;
  files: LoadedFile[];
}

export interface LoadedFiles {
  jobs: LoadedJob[];
  /** The texts that did not come from the disk, and an empty one for each file that would slow or crash the checker. */
  overlay: Map<string, string>;
  /** Files that cannot be linted. */
  rejected: Outcome[];
  /** One for each file that is no source code. */
  notices: string[];
}

/** All files are read before any is linted, since any project may import one that must be hidden from the checker. */
export async function loadFiles(session: Session, plan: Plan, request: Selection): Promise<LoadedFiles> {
  const allSettings = new Set(plan.jobs.flatMap(({ files }) => files.map(({ settings }) => settings)));
  session.prepareFor(plan.fileCount, Boolean(request.typeCheck) || [...allSettings].some(keepsCheckerBusy));

  const overlay = new Map([...(request.overlay ?? [])].map(([file, bytes]) => [file, decode(bytes).text]));
  const loaded: LoadedFiles = { jobs: [], overlay, rejected: [], notices: [] };
  for (const job of plan.jobs) {
    const files: LoadedFile[] = [];
    for (const { path, settings } of job.files) {
      const bytes = request.overlay?.get(path);
      const content = bytes ? contentOf(bytes) : readContent(path);
      if (content.kind === 'text') {
        const { text, encoding } = content;
        const file = { path, text, encoding, settings: await plan.configs.settingsWithComments(settings, path, text) };
        const result = await rejectIfTooDeep(file, session);
        if (result) {
          loaded.rejected.push({ path, result });
          overlay.set(path, '');
        } else {
          files.push(file);
        }
      } else if (content.kind === 'binary') {
        loaded.notices.push(`${path} was skipped, since it is binary and not source code.`);
        overlay.set(path, '');
      } else if (content.kind === 'rejected') {
        loaded.rejected.push({ path, result: rejectedResult(content.message) });
      } else {
        const message = `The file could not be read: ${content.reason}.`;
        loaded.rejected.push({ path, result: failedResult({ ruleId: null, message }) });
      }
    }
    loaded.jobs.push({ job, files });
  }
  return loaded;
}

/** Without typed rules a checker still parses. Beside many rules of plugins, it is idle for most of the run. */
function keepsCheckerBusy(settings: Settings): boolean {
  const enabled = Object.keys(settings.rules).filter((id) => settings.rules[id]!.severity > 0);
  const isTyped = (id: string): boolean =>
    pluginOfRule(id, settings)?.typedRules.includes(id) ?? builtInRules.get(id)!.needsTypes === true;
  return enabled.filter(isTyped).length >= enabled.filter((id) => pluginOfRule(id, settings) && !isTyped(id)).length;
}

/** Adds the files that are not in UTF-8, which the checker would read otherwise than we do. */
export function overlayFor(files: readonly LoadedFile[], overlay: Overlay): Overlay {
  const notInUtf8 = files.filter(({ encoding }) => encoding.name !== 'utf-8');
  return new Map([...overlay, ...notInUtf8.map(({ path, text }) => [path, text] as const)]);
}
