import type { ReportProgress } from '../../contract/progress.ts';
import type { ReportOrder } from '../../export/report/write-report.ts';
import { openWorkspace } from '../../store/workspace.ts';

export const REPORT_TASKS = {
  async report(order: ReportOrder & { keyFile: string | null }, progress: ReportProgress) {
    const { writeReport } = await import('../../export/report/write-report.ts');
    const { pseudonymiserFor } = await import('../../export/pseudonyms/workspace.ts');
    const db = openWorkspace(order.workspace, 'read');
    try {
      const pseudonyms = order.keyFile === null ? null : pseudonymiserFor(db, order.keyFile);
      await writeReport(db, order, pseudonyms, progress);
      return null;
    } finally {
      db.close();
    }
  },
};
