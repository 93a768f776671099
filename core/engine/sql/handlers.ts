import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import type { SqlReplies } from '../../contract/requests/sql.ts';
import { removeAbandoned } from '../../files/whole-file.ts';
import { readQueryTables } from '../../store/user-sql/schema.ts';
import type { Handlers, Serving } from '../serving.ts';
import { answerSource } from '../table-source.ts';
import { freeBytes, watchingDisk } from './disk-watch.ts';

/** The one on screen, and the one before it, which may still be being read. */
const MOST_ANSWERS = 2;

export function sqlHandlers(serving: Serving): Pick<Handlers, keyof SqlReplies> {
  const { workspaces, runJob } = serving;
  const { scratch } = serving.settings;
  const answers: string[] = [];
  const held = () => {
    const { runs } = workspaces.session;
    return { files: runs.wholeFiles(), loose: runs.unrecorded() };
  };

  return {
    // A source may be a SELECT that never ends, so even its first rows are read in a job.
    'source.columns': ({ source }, caller) =>
      runJob('sourceColumns', { workspace: workspaces.session.path, source }, caller),

    'sql.tables': () => readQueryTables(workspaces.session.db, held()),

    async 'sql.run'(asked, caller) {
      const id = randomUUID();
      const { file } = answerSource(scratch, id);
      const order = { ...asked, file, held: held(), workspace: workspaces.session.path };
      const answer = await watchingDisk(
        () => freeBytes(scratch),
        caller,
        (watched) => runJob('query', order, watched),
      ).finally(() => removeAbandoned(scratch));
      answers.unshift(file);
      // Windows refuses while an export reads one. It then goes with the scratch folder.
      await Promise.allSettled(answers.splice(MOST_ANSWERS).map((old) => rm(old)));
      return { ...answer, id };
    },
  };
}
