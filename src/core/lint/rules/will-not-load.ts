import { slugify } from '../../model/ids';
import { knownKeys } from '../../targets/layout';
import { asText } from '../../targets/shared/fields';
import { isData } from '../../values';
import { didYouMean, listQuoted, listWords, nearMatch } from '../../words';
import { mendOf } from '../fix';
import { placeOnLine } from '../native/places';
import { strictnessFix } from '../native/settings-fixes';
import { trapsInRepository } from '../native/traps';
import type { FileReport, Rule, ToolFile } from '../rule';
import { trapsUnder } from '../traps';

function refusal({ target, format, doc: { head } }: ToolFile): FileReport[] {
  if (!format.isStrict) return [];
  const known = knownKeys(format);
  const strays = Object.keys(head).filter((key) => !known.includes(key));
  return strays.slice(0, 1).map((key) => {
    const meant = nearMatch(
      key,
      known.filter((other) => !(other in head)),
    );
    const fix = meant === undefined ? { value: undefined, label: `Remove "${key}"` } : { key: meant };
    return {
      at: [key],
      message: `${target.label} refuses a file with a key that it does not know: ${listQuoted(strays)}.${didYouMean(key, known)}`,
      fix: mendOf(head, { at: [key], fix: { ...fix, isGuess: true } }),
    };
  });
}

function omissions({ target, format, doc: { head }, context }: ToolFile): FileReport[] {
  const missing = (format.requiredKeys ?? []).filter((key) => !isData(head[key]) && asText(head[key]) === undefined);
  if (missing.length === 0) return [];
  const subject = target.isCommon ? 'A tool that keeps to the specification' : target.label;
  if (missing.length > 0 && Object.keys(head).length === 0) {
    const keys = listWords(
      missing.map((key) => `"${key}"`),
      'or',
    );
    return [{ at: [], message: `${subject} skips a file that has no ${keys}, and this one has no header at all.` }];
  }
  const name = slugify(context.stem);
  // A key that is a slip for it holds the name that was meant.
  const isCertain =
    name !== '' &&
    nearMatch(
      'name',
      Object.keys(head).filter((key) => key !== 'name'),
    ) === undefined;
  const naming = { label: `Name it "${name}"`, head: 'name' in head ? { ...head, name } : { name, ...head } };
  return missing.map((key) => ({
    at: [key],
    message: `${subject} skips a file that has no "${key}".`,
    fix: key === 'name' && isCertain ? naming : undefined,
  }));
}

export const willNotLoad: Rule = {
  code: 'will-not-load',
  about: 'A file lacks a key that its tool needs, or has a key or value that the tool refuses.',
  consequence: 'The tool skips the file, and most say nothing.',
  fixes: 'Names the item after its file, corrects the key or the value, or makes a settings file strict JSON.',
  severity: 'error',
  checkFile: (file) => refusal(file).concat(omissions(file), trapsUnder('will-not-load', file)),
  checkRepository: (repository) => [
    ...[...repository.settings].flatMap(([file, { faults }]) =>
      faults.map(({ line, message }) => ({
        ...placeOnLine(repository, file, line),
        message: `${message}.`,
        fix: strictnessFix(repository, file),
      })),
    ),
    ...trapsInRepository('will-not-load', repository),
  ],
};
