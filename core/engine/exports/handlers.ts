import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ExportReplies } from '../../contract/requests/exports.ts';
import type { FileGrant } from '../../contract/workspace.ts';
import { keyFileIn, readKey, replaceKey } from '../../export/pseudonyms/key.ts';
import { Spool } from '../../export/spool.ts';
import { grantedPath } from '../../files/grants.ts';
import { removeAbandoned } from '../../files/whole-file.ts';
import { writeChunks } from '../../files/write-chunks.ts';
import type { Handlers, Serving } from '../serving.ts';
import { spareWorkspace } from '../spare-workspace.ts';

export function exportHandlers(serving: Serving): Pick<Handlers, keyof ExportReplies> {
  const { settings, workspaces, runJob } = serving;
  const keyFile = keyFileIn(settings.home);
  const pseudonyms = () => ({ workspace: workspaces.session.path, keyFile });
  const stagedFile = (id: string) => join(settings.scratch, `staged-${id}.sqlite`);
  const writable = (file: FileGrant) => spareWorkspace(grantedPath(settings.secret, file, 'write'));

  /** A job that is killed cannot remove its own partial file. */
  async function writing<T>(
    { target, pseudonymise }: { target: FileGrant; pseudonymise?: boolean },
    job: (to: { file: string; pseudonyms?: ReturnType<typeof pseudonyms> }) => Promise<T>,
  ): Promise<T> {
    const file = writable(target);
    try {
      return await job({ file, pseudonyms: pseudonymise ? pseudonyms() : undefined });
    } finally {
      removeAbandoned(dirname(file));
    }
  }

  return {
    'table.export': ({ table, sort, format, ...rest }, caller) =>
      writing(rest, (to) =>
        runJob('export', { source: workspaces.session.locate(table), sort, format, ...to }, caller),
      ),
    'rows.stage': ({ id, rows }) => {
      const spool = new Spool(stagedFile(id));
      try {
        spool.add(rows);
      } finally {
        spool.close();
      }
      return null;
    },
    'rows.export': ({ columns, rows, format, ...rest }, caller) => {
      const staged = rest.staged && stagedFile(rest.staged);
      return writing(rest, (to) =>
        runJob('exportRows', { columns, staged, rows, format, ...to }, caller),
      ).finally(() => staged && rmSync(staged, { force: true }));
    },
    'file.write': ({ target, bytes }) => writeChunks(writable(target), [bytes]).then(() => null),
    'network.export': ({ run, format, look, ...rest }, caller) =>
      writing(rest, (to) => {
        const result = workspaces.session.runs.held(run);
        return runJob('graphFile', { result, format, look, ...to }, caller);
      }),
    'pseudonyms.labels': ({ groups }, caller) =>
      runJob('pseudonymLabels', { groups, pseudonyms: pseudonyms() }, caller),
    'pseudonyms.keyFile': () => {
      readKey(keyFile);
      return keyFile;
    },
    'pseudonyms.replaceKey': () => replaceKey(keyFile),
  };
}
