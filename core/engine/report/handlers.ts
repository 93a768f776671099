import { dirname } from 'node:path';
import type { ReportReplies } from '../../contract/requests/report.ts';
import { keyFileIn } from '../../export/pseudonyms/key.ts';
import { grantedPath } from '../../files/grants.ts';
import { removeAbandoned } from '../../files/whole-file.ts';
import type { Handlers, Serving } from '../serving.ts';
import { spareWorkspace } from '../spare-workspace.ts';

export function reportHandlers(serving: Serving): Pick<Handlers, keyof ReportReplies> {
  const { settings, workspaces, runJob } = serving;
  return {
    'report.export': ({ ids, title, target, pseudonymise }, caller) => {
      const file = spareWorkspace(grantedPath(settings.secret, target, 'write'));
      const keyFile = pseudonymise ? keyFileIn(settings.home) : null;
      const order = { workspace: workspaces.session.path, ids, title, file, keyFile };
      return runJob('report', order, caller).finally(() => removeAbandoned(dirname(file)));
    },
  };
}
