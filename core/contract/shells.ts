import type { ParamValue } from './parameters.ts';

export const SHELLS = ['posix', 'powershell'] as const;
export type Shell = (typeof SHELLS)[number];

interface Syntax {
  quote: (word: string) => string;
  /** Finds what the shell, or the terminal that it is pasted into, would not hand on unchanged. */
  unsafe: RegExp;
  /** Writes the quoted word that follows to a pipe. */
  echo: string;
}

export const SYNTAX: Record<Shell, Syntax> = {
  posix: {
    quote: (word) =>
      /^[\w/][\w=.,+/-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`,
    unsafe: /(?!\n)[\p{Cc}\p{Cs}]/u,
    echo: 'printf %s ',
  },
  powershell: {
    // Curly quotes end a string too.
    quote: (word) =>
      /^[a-z][\w=.-]*$/i.test(word) ? word : `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`,
    // Before version 7.3, a program got neither a double quote nor a last backslash intact.
    unsafe: /[\p{Cc}\p{Cs}"]|\\$/u,
    echo: '',
  },
};

/** As `--set` reads it back. */
export function settingText(value: ParamValue): string {
  if (!Array.isArray(value)) return String(value);
  const isWord = (item: unknown) => typeof item === 'string' && /^(?!null$)[a-z_]\w*$/i.test(item);
  return value.length > 0 && value.every(isWord)
    ? (value as string[]).join()
    : JSON.stringify(value);
}
