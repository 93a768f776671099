const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Makes a name from the window into that of one file, on any system, and never a path. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}\p{Cs}/\\:*?"<>|]/gu, '_').replace(/^[. ]+|[. ]+$/g, '');
  return plain === '' || RESERVED_ON_WINDOWS.test(plain) ? `file${plain && '-'}${plain}` : plain;
}
