import type { FileData } from '../../files';
import { fieldsOf, type Item, isListKind, type Skill } from '../../model/items';
import { findSecrets, isPlaceholder, maskSecrets } from '../../model/secrets';
import { printVariable } from '../../model/variables';
import type { FieldPath } from '../../problem';
import { secretsIn } from '../../settings/explode';
import { fieldOrder } from '../../source/print';
import { collect, createCache, filterData, isData, isEqual } from '../../values';
import { placeInSettings } from '../native/places';
import { withTextAt } from '../prose';
import type { PlacedReport, Report, Repository, Rule } from '../rule';
import { secretsInText, type TextSecret } from '../text-secrets';

const bundled = createCache<FileData, TextSecret[]>();
const IN_TEXT =
  'This looks like a secret. It is committed, and sent to the model with the text. Keep it in a variable, and revoke this one.';

/** A server or a hook takes its values from the environment, so the variable does the secret's work. */
function inEntry(item: Item): Report[] {
  const fields = filterData(fieldsOf(item), (key) => key !== 'suppress');
  return findSecrets(fields, item.id)
    .filter(({ value }) => !isPlaceholder(value))
    .map((secret) => {
      const reference = printVariable({ name: secret.variable });
      const values = filterData(maskSecrets(fields, [secret]), (key, value) => !isEqual(value, fields[key]));
      return {
        at: secret.at,
        message: `This looks like a secret, and it is written into the tools' files as it stands. Write ${reference} and set that variable.`,
        fix: { label: `Replace it with ${reference}`, edits: [{ type: 'setFields', item, values }], isGuess: true },
      };
    });
}

const SHORTEST_SECRET = 8;

/** Most fields are absent, or lists of short words. */
function mayHoldSecret(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(mayHoldSecret);
  return typeof value === 'string' ? value.length >= SHORTEST_SECRET : isData(value);
}

function inValue(value: unknown, at: FieldPath): Report[] {
  if (Array.isArray(value)) return collect(value.entries(), ([index, entry]) => inValue(entry, [...at, index]));
  if (isData(value)) return collect(Object.entries(value), ([key, child]) => inValue(child, [...at, key]));
  if (typeof value !== 'string' || secretsInText(`${at.at(-1)}: ${value}`).length === 0) return [];
  return [
    {
      at,
      message: 'This seems to hold a secret, which is committed with it. Keep it in a variable, and revoke this one.',
    },
  ];
}

function inBody(item: Item): Report[] {
  return secretsInText(item.body).map(({ span, variable, isStartOnly }): Report => {
    const reference = printVariable({ name: variable });
    const edits = [{ type: 'setBody', item, body: withTextAt(item.body, span, reference) }] as const;
    const fix = isStartOnly ? undefined : { label: `Replace it with ${reference}`, edits, isGuess: true };
    return { at: [], span, message: IN_TEXT, fix };
  });
}

function inBundle({ files }: Skill): Report[] {
  const message =
    'This looks like a secret. It is committed, and copied with the skill. Read it from a variable, and revoke this one.';
  return [...files].flatMap(([inside, file]) =>
    bundled(file, [], () => (typeof file.content === 'string' ? secretsInText(file.content) : [])).map(({ span }) => ({
      at: [],
      inside,
      span,
      message,
    })),
  );
}

/** An import masks a server's secrets, and leaves a hook that has one alone, so no item shows these. */
function inSettings(repository: Repository): PlacedReport[] {
  const texts = new Set(repository.natives.filter(({ format }) => !isListKind(format.kind)).map(({ path }) => path));
  return [...repository.settings].flatMap(([file, { entries }]) =>
    [...entries].flatMap(([path, entry]) =>
      (texts.has(path) ? [] : secretsIn(path, entry.file))
        .filter(({ value }) => !isPlaceholder(value))
        .map(({ at, variable }) => ({
          ...placeInSettings(repository, file, [...entry.at, ...at]),
          message: `This looks like a secret, and it is committed with this file. Put it in a variable such as ${variable}, and refer to that here.`,
        })),
    ),
  );
}

export const literalSecret: Rule = {
  code: 'literal-secret',
  about: "A key, token or password is written out in an item's fields, its text or a skill's files.",
  consequence: 'It is committed, and copied into every tool that gets the item.',
  fixes: 'Puts a variable in its place, which you must then set.',
  severity: 'error',
  check: (item) => {
    if (item.kind === 'mcp' || item.kind === 'hooks') return inEntry(item);
    return [
      ...collect(fieldOrder(item.kind), (key) => {
        const value = item[key as keyof Item];
        return mayHoldSecret(value) ? inValue(value, [key]) : undefined;
      }),
      ...inBody(item),
      ...(item.kind === 'skills' ? inBundle(item) : []),
    ];
  },
  checkRepository: inSettings,
};
