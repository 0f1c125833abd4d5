import type { Example } from '../model/items';
import { fence, toLf } from '../syntax/text';
import { oneLine } from '../words';

export interface ExampleFault {
  index: number;
  key: 'name' | 'input' | 'output';
  /** Absent where the value is empty. Otherwise it repeats the name of this earlier example. */
  repeats?: number;
}

const HEADING = '## Examples';
const ENTRY =
  /\n\n### (.*)\n\n(?:([^]*?)\n\n)??Input:\n\n(`{3,})\n([^]*?)\n\3\n\nOutput:\n\n(`{3,})\n([^]*?)\n\5(?!`)/gy;

/** The Examples section, or nothing. An example that was added and not yet begun is left out. */
export function examplesAsText(examples: readonly Example[] = []): string {
  if (examples.length === 0) return '';
  const blocks = examples
    .filter(({ input, output }) => input.trim() !== '' || output.trim() !== '')
    .flatMap(({ name, description, input, output }) => [
      `### ${oneLine(name) || 'Example'}`,
      ...(description?.trim() ? [description.trim()] : []),
      `Input:\n\n${fence(input)}`,
      `Output:\n\n${fence(output)}`,
    ]);
  return blocks.length > 0 ? toLf([HEADING, ...blocks].join('\n\n')) : '';
}

/** The examples that give exactly this text, if there are any. */
export function examplesInText(text: string): Example[] | undefined {
  const examples = [...text.slice(HEADING.length).matchAll(ENTRY)].map(
    ([, name = '', description, , input = '', , output = '']) => ({
      name,
      ...(description && { description }),
      input,
      output,
    }),
  );
  return examples.length > 0 && examplesAsText(examples) === text ? examples : undefined;
}

/** Names are compared as a reader of the headings would. */
function nameKey(name: string): string {
  return oneLine(name).toLowerCase();
}

export function faultsIn(examples: readonly Example[] = []): ExampleFault[] {
  const names = examples.map(({ name }) => nameKey(name));
  return examples.flatMap((example, index): ExampleFault[] => {
    const first = names.indexOf(nameKey(example.name));
    const empty = (['name', 'input', 'output'] as const).filter((key) => example[key].trim() === '');
    const isRepeat = first < index && !empty.includes('name');
    return [
      ...(isRepeat ? [{ index, key: 'name', repeats: first } as const] : []),
      ...empty.map((key) => ({ index, key })),
    ];
  });
}

/** `wanted`, with a number after it if another example has that name. */
export function freeExampleName(wanted: string, examples: readonly Example[]): string {
  const taken = new Set(examples.map(({ name }) => nameKey(name)));
  let name = wanted;
  for (let number = 2; taken.has(nameKey(name)); number++) name = `${wanted} ${number}`;
  return name;
}
