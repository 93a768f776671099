export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** XML 1.0 has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A parser would turn a tab or a line break in an attribute into a space. */
const NEEDS_REFERENCE = /[&<>"\t\n\r\x7f-\x9f\u2028]/g;
/** Text that already looks like one of the escapes of `xmlId`. */
const LOOKS_ESCAPED = /_(?=x[0-9A-F]{4})/g;
const NAMED: Record<string, string | undefined> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** For an element or a quoted attribute. What XML forbids becomes U+FFFD. */
export function xmlText(text: string): string {
  return text
    .replace(FORBIDDEN, '\ufffd')
    .replace(NEEDS_REFERENCE, (mark) => `&${NAMED[mark] ?? `#${mark.charCodeAt(0)}`};`);
}

/** As `xmlText`, but different ids stay different: what XML forbids is written as in `_x0001_`. */
export function xmlId(id: string, looksEscaped = LOOKS_ESCAPED): string {
  const escape = (mark: string) =>
    `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return xmlText(id.replace(looksEscaped, escape).replace(FORBIDDEN, escape));
}
