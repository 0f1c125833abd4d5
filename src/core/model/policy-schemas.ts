import { CHECK_DEFAULTS } from '../guard/constants';
import { toRegex } from '../guard/patterns';
import { messageOf } from '../problem';
import { described, optional } from './described';
import { ACTIONS, DECISIONS, id, patterns, word } from './list-schemas';
import { perTool, text } from './schema';
import * as z from './zod';

/** What a rule can be about. */
export const RULE_FIELDS = ['shell', 'shellRegex', 'read', 'edit', 'web', 'mcp', 'prompt', 'default', 'check'] as const;
export type RuleField = (typeof RULE_FIELDS)[number];

/** What an example can try. */
export const PROBE_KINDS = [...ACTIONS, 'prompt'] as const;
export type ProbeKind = (typeof PROBE_KINDS)[number];

/** `(a+)+` and its like take for ever on a text that nearly matches. */
const RUNAWAY = /\((?:\?:)?(?:\\.|\[[^\]]*\]|[^()\\])[+*]\)[+*]/;

/** Why a text cannot serve as a regular expression, if it cannot. */
export function regexFault(source: string): string | undefined {
  try {
    toRegex(source);
  } catch (error) {
    return `"${source}" is not a regular expression: ${messageOf(error).replace(/^.*: /s, '').toLowerCase()}.`;
  }
  const [slow] = RUNAWAY.exec(source) ?? [];
  if (slow) return `"${slow}" repeats a repetition, which can take for ever. Drop the inner or the outer one.`;
  return source.replace('(?i)', '') === '' ? 'An empty regular expression would match everything.' : undefined;
}

const regex = z
  .string()
  .check(z.refine((source) => !regexFault(source), { error: ({ input }) => regexFault(String(input)) }));
const regexes = (what: string): z.ZodMiniOptional<z.ZodMiniArray<typeof regex>> =>
  optional(z.array(regex), `Regular expressions for ${what}. Start one with (?i) for any letter case.`);
const conditions = z.optional(z.record(z.string(), z.union([word, z.array(word)])));

export const ruleSchema = z.strictObject({
  id,
  decision: described(z.enum(DECISIONS), 'The strictest rule that matches decides, whatever the order.'),
  shell: patterns('Commands. * matches anything, and a last " *" also matches the bare command.'),
  shellRegex: regexes('any part of a command'),
  read: patterns("Files that are read, as globs from the project's root."),
  edit: patterns("Files that are changed, as globs from the project's root."),
  web: patterns('Hosts that are fetched, such as example.com or *.example.com.'),
  mcp: patterns('<server> or <server>/<tool>.'),
  when: described(conditions, 'For MCP calls: only if each of these arguments has one of these values.'),
  unless: described(conditions, 'For MCP calls: not if each of these arguments has one of these values.'),
  prompt: regexes("any part of a user's prompt"),
  default: optional(z.array(z.enum(ACTIONS)), 'Kinds of action that it decides where no other rule matches.'),
  check: text('A shell command that must pass before a session ends.'),
  timeout: optional(
    z.number().check(z.positive('The timeout must be more than 0.')),
    `Seconds for the check. Absent: ${CHECK_DEFAULTS.timeout}.`,
  ),
  attempts: optional(
    z.number().check(z.gte(1, 'There must be at least 1 attempt.')),
    `How often a failing check sends the agent back. Absent: ${CHECK_DEFAULTS.attempts}.`,
  ),
  agents: patterns('The agents that it applies to. Absent: everyone.'),
  reason: text('Why. The agent is told.'),
  instead: text('What the agent should do with its work when it is refused.'),
  ...perTool,
});

export const exampleSchema = z
  .strictObject({
    shell: text('A command.'),
    read: text('A file that is read.'),
    edit: text('A file that is changed.'),
    web: text('An address that is fetched.'),
    mcp: text('<server>/<tool>.'),
    arguments: optional(z.record(z.string(), z.unknown()), "The MCP tool's arguments."),
    prompt: text("A user's prompt."),
    agent: text('The agent that does it. Absent: the main one.'),
    expect: described(z.enum(DECISIONS), 'The verdict that it must get.'),
  })
  .check(
    z.refine((example) => PROBE_KINDS.filter((kind) => example[kind] !== undefined).length === 1, {
      error: `An example tries exactly one of ${PROBE_KINDS.join(', ')}.`,
    }),
  );

/** The keys of `policies.yaml` beside its lists of items. */
export const policySettingsSchema = z.strictObject({
  audit: optional(z.boolean(), 'true logs every call, false none. Absent: those that a rule stops.'),
  guard: optional(z.boolean(), "false leaves the rules to the tools' own permissions."),
  text: optional(z.boolean(), 'false keeps the rules out of the instructions.'),
  autonomy: optional(
    z.strictObject({
      allow: patterns('What agents do on their own.'),
      ask: patterns('What they do once a person has confirmed it.'),
      deny: patterns('What they never do.'),
      stop: patterns('When they stop and ask.'),
    }),
    'More rows for the autonomy table, in plain words. Nothing enforces them.',
  ),
  examples: optional(z.array(exampleSchema), 'Calls with the verdicts that "troupe check" holds them to.'),
});

export type PolicySettings = z.output<typeof policySettingsSchema>;
export type PolicyExample = z.output<typeof exampleSchema>;
