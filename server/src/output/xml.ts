/** All that XML 1.0 forbids, even as a reference: most control characters, half a surrogate pair, and two more. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** For an element's text or an attribute's value. In an attribute, a plain tab or line break would be read as a blank. */
export function xmlEscaped(text: string | number): string {
  return String(text)
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** With a blank before each. */
export function xmlAttributes(attributes: Readonly<Record<string, string | number>>): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${xmlEscaped(value)}"`)
    .join('');
}
