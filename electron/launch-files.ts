import { resolve } from 'node:path';

/** The files in `electron [switches] APP FILE…` or, for a packaged app, `roost FILE…`. */
export function launchFiles(argv: string[], unpackaged: boolean): string[] {
  const names = argv
    .slice(1)
    // Electron's own `-r MODULE` is the one switch whose value stands apart.
    .filter((argument, index) => !argument.startsWith('-') && argv[index] !== '-r');
  return names.slice(unpackaged ? 1 : 0).map((name) => resolve(name));
}
