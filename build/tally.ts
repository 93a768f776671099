export interface Tally {
  passed: number;
  failed: number;
}

export interface VitestReport {
  numPassedTests: number;
  numFailedTests: number;
}

export interface PlaywrightReport {
  stats: { expected: number; unexpected: number; flaky: number };
}

/** A runner that fails with no failed test, as on a file that does not load, counts as one. */
export function tally(exitCode: number, report: VitestReport | PlaywrightReport | null): Tally {
  const { passed, failed } = counts(report);
  return { passed, failed: Math.max(failed, exitCode === 0 && report ? 0 : 1) };
}

function counts(report: VitestReport | PlaywrightReport | null): Tally {
  if (!report) return { passed: 0, failed: 0 };
  if (!('stats' in report)) return { passed: report.numPassedTests, failed: report.numFailedTests };
  return { passed: report.stats.expected, failed: report.stats.unexpected + report.stats.flaky };
}
