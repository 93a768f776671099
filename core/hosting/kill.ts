/** Ends a process, or with a negative id its whole group, even in the middle of a loop. */
export function killProcess(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
