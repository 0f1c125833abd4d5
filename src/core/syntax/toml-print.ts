import { type Data, isData, scratchCopy, withoutUndefined } from '../values';

// oxlint-disable-next-line no-control-regex -- these are what TOML allows only as escapes
const CONTROL = /[\u0000-\u0008\u000b-\u001f\u007f]/g;
const ANY_CONTROL = new RegExp(CONTROL.source);

function escapeControls(text: string): string {
  if (!ANY_CONTROL.test(text)) return text;
  return text.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const NEED_ESCAPES = [
  '\\',
  '""',
  ...Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code)).filter((each) => ANY_CONTROL.test(each)),
];

/** A text of several lines stays readable, with no escapes where it can do without. */
function printText(text: string): string {
  const copy = scratchCopy(text);
  if (!copy.includes('\n')) return escapeControls(JSON.stringify(text));
  // In a long text, a search for each is four times as fast as one pattern for all.
  const isAsItIs = !copy.endsWith('"') && !NEED_ESCAPES.some((each) => copy.includes(each));
  if (isAsItIs) return `"""\n${text}"""`;
  const needsEscapes = /\\|"""/.test(text);
  if (needsEscapes && text.endsWith('\n') && !text.includes("'''") && escapeControls(text) === text)
    return `'''\n${text}'''`;
  return `"""\n${escapeControls(text.replaceAll('\\', '\\\\').replace(/"(?=""|"?$)/g, '\\"'))}"""`;
}

export function printKey(path: readonly string[]): string {
  return path.map(printStep).join('.');
}

function printStep(key: string): string {
  return /^[\w-]+$/.test(key) ? key : escapeControls(JSON.stringify(key));
}

export function printValue(value: unknown): string {
  if (typeof value === 'string') return printText(value);
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (!isData(value)) return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '""';
  const pairs = Object.entries(withoutUndefined(value)).map(
    ([key, child]) => `${printKey([key])} = ${printValue(child)}`,
  );
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

export function isTableList(value: unknown): value is Data[] {
  return Array.isArray(value) && value.length > 0 && value.every(isData);
}

export function needsHeader(value: unknown): value is Data | Data[] {
  return isData(value) || isTableList(value);
}

export function printDocument(data: Data): string {
  const text = printTable([], data);
  // Trimming would make the file a copy of its texts.
  return Object.values(data).some((value) => value !== undefined && !needsHeader(value)) ? text : text.trimStart();
}

/** A table and those inside it, each after a blank line. One that only holds other tables has no line of its own. */
export function printTable(path: readonly string[], value: Data | Data[], isListed = false): string {
  if (Array.isArray(value)) return value.map((table) => printTable(path, table, true)).join('');
  let pairs = '';
  let tables = '';
  for (const key of Object.keys(value)) {
    const child = value[key];
    if (needsHeader(child)) tables += printTable([...path, key], child);
    else if (child !== undefined) pairs += `${printStep(key)} = ${printValue(child)}\n`;
  }
  if (path.length === 0 || (!isListed && pairs === '' && tables !== '')) return pairs + tables;
  return (isListed ? `\n[[${printKey(path)}]]\n` : `\n[${printKey(path)}]\n`) + pairs + tables;
}
