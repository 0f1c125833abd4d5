import type * as z from '../model/zod';
import type { FieldPath, Fix, Severity } from '../problem';
import type { Span } from '../syntax/data';
import { type Data, filterData, isData } from '../values';
import { didYouMean, listWords, nearMatch } from '../words';
import { keysAt, narrowed } from './schemas';

export interface Finding {
  code: string;
  severity: Severity;
  at: FieldPath;
  /** A part of the body, in place of a value. */
  span?: Span;
  message: string;
  fix?: Fix;
  /** The key that the last step of `at` is a slip for. */
  meant?: string;
}

/** An empty one of these could mean "all" or "none", so it is an error. Any other empty key is an absent one. */
const NEVER_EMPTY = ['tools', 'subagents', 'agents'];

const EXPECTED: Record<string, string> = {
  array: 'a list, such as [a, b]',
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  object: 'lines of "key: value"',
  record: 'lines of "key: value"',
};

/** Unknown keys are warnings and are left out of the value. Anything else wrong gives no value. */
export function validate<T>(schema: z.ZodMiniType<T>, raw: Data): { value: T | undefined; findings: Finding[] } {
  const data = filterData(raw, (key, value) => value !== null || NEVER_EMPTY.includes(key));
  const result = narrowed(schema, Object.keys(data)).safeParse(data);
  if (result.success) return { value: result.data, findings: [] };

  // Any option slows zod down, so only a fault is read with one.
  const { issues } = schema.safeParse(data, { reportInput: true }).error ?? result.error;
  const findings = issues.flatMap((issue) => explain(schema, issue, []));
  if (findings.some(({ severity }) => severity === 'error')) return { value: undefined, findings };
  const known = structuredClone(data);
  for (const { at } of findings) {
    const holder = at.slice(0, -1).reduce<unknown>((value, step) => (value as Data)[step], known);
    if (isData(holder)) delete holder[String(at.at(-1))];
  }
  return { value: schema.parse(known), findings };
}

function explain(schema: z.ZodMiniType, issue: z.core.$ZodIssue, prefix: FieldPath): Finding[] {
  const at = [...prefix, ...issue.path.filter((step) => typeof step !== 'symbol')];
  const name = `"${at.findLast((step) => typeof step === 'string')}"`;
  const error = (message: string): Finding[] => [{ code: 'invalid-value', severity: 'error', at, message }];

  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      code: 'unknown-key',
      severity: 'warning',
      at: [...at, key],
      message: `"${key}" means nothing here.${didYouMean(key, keysAt(schema, at)) || " A tool's own keys go under targets."}`,
      meant: nearMatch(
        key,
        keysAt(schema, at).filter((known) => !Object.hasOwn(issue.input ?? {}, known)),
      ),
    }));
  }
  if (issue.code === 'invalid_type') {
    const subject = typeof at.at(-1) === 'number' ? `Each entry of ${name}` : name;
    const [firstKey] = issue.expected === 'array' ? keysAt(schema, [...at, 0]) : [];
    const expected = firstKey ? `a list, with each entry starting "- ${firstKey}:"` : EXPECTED[issue.expected];
    return error(
      issue.input === undefined ? `${name} is missing.` : `${subject} must be ${expected ?? issue.expected}.`,
    );
  }
  if (issue.code === 'invalid_value') {
    const allowed = issue.values.map(String);
    const isQuoted = typeof issue.input === 'string' && allowed.includes(issue.input);
    return error(`${name} must be ${listWords(allowed, 'or')}${isQuoted ? ', without quotes' : ''}.`);
  }
  if (issue.code === 'invalid_union') {
    const inner = issue.errors.flat().find((candidate) => candidate.path.length > 0);
    if (inner) return explain(schema, inner, at);
    const isExplained = issue.message.startsWith('It must be');
    return error(isExplained ? issue.message.replace('It', name) : `${name} has a value that cannot be used here.`);
  }
  return error(issue.code === 'too_small' ? `${name} cannot be empty.` : issue.message);
}
