import { unsafePathReason } from '../paths';
import { SEVERITIES } from '../problem';
import { didYouMean } from '../words';
import { described, optional } from './described';
import { outputSchema } from './output-schema';
import { packsSchema } from './pack-schema';
import { pluginSchema } from './plugin-schema';
import { SECTION_NAME, SECTIONS } from './sections';
import { CAPABILITIES, isTool } from './tools';
import * as z from './zod';

export const FORMAT_VERSION = 1;
export const DEFAULT_TIERS = ['fast', 'balanced', 'deep'] as const;
export const INVOCATIONS = ['both', 'user', 'model'] as const;
export const ACTIVATIONS = ['always', 'globs', 'request', 'manual'] as const;
export const PRESETS = ['recommended', 'strict'] as const;
export const LEVELS = [...SEVERITIES, 'off'] as const;
export const ARGUMENT_NAME = /^(?!args$)[A-Za-z_][\w-]*$/;

const anyText = z.string();

export const text = (description: string): z.ZodMiniOptional<z.ZodMiniString<string>> => optional(anyText, description);

const tool = z
  .string()
  .check(
    z.refine(isTool, {
      error: ({ input }) =>
        `"${String(input)}" is not a tool.${didYouMean(String(input), CAPABILITIES) || ` Use ${CAPABILITIES.join(', ')} or mcp:<server>.`}`,
    }),
  )
  .register(z.globalRegistry, { examples: [...CAPABILITIES] });

const safePath = z.string().check(
  z.refine((path) => unsafePathReason(path) === undefined, {
    error: ({ input }) => `"${String(input)}" cannot be used: ${unsafePathReason(String(input))}.`,
  }),
);

export const overrideSchema = z.looseObject({
  $imported: optional(z.boolean(), 'This tool had the item first, so its file stays where and as it is.'),
  $path: optional(safePath, 'Where the file lives, when that is not the usual place.'),
  $refines: optional(
    z.array(z.string()),
    'Fields whose overrides here only spell out the shared value, and lapse when it changes.',
  ),
  $extraTools: optional(z.union([z.literal('all'), z.array(tool)]), 'Tools that this copy has beyond the shared list.'),
  $emulate: optional(z.boolean(), 'Whether to add text or files that stand in for missing features.'),
  $verbatim: optional(z.boolean(), "Leave this tool's own placeholders in the text unescaped."),
  $body: text('Text that this tool gets in place of the shared text.'),
  $inherits: optional(
    z.record(z.string(), z.unknown()),
    "Values that the tool's settings file gives the item, so that its own file can do without them.",
  ),
  $spelled: optional(
    z.array(z.record(z.string(), z.unknown())),
    "A rule's patterns as the tool's file spells them. Each lapses with its pattern.",
  ),
  $leftOut: optional(z.boolean(), 'Leaves the item out of this tool, and keeps the other keys for later.'),
});

/** The last fields of every kind of item. */
export const perTool = {
  unset: optional(z.array(z.string()), 'For an item of a pack: inherited fields to go without.'),
  suppress: optional(
    z.record(z.string(), z.nullable(z.string())),
    'Lint rules that do not apply to this item, each with the reason.',
  ),
  accepted: optional(
    z.record(z.string(), z.array(z.string())),
    'Per tool: the fields that you accept as widened there, and "drift" for a copy that may differ.',
  ),
  targets: optional(
    z.record(z.string(), z.union([z.literal(false), overrideSchema])),
    'Per tool: its own keys and overrides, or false to leave the item out.',
  ),
};

const common = {
  title: text('The display name.'),
  description: text('What it does and when to use it. Models choose by this.'),
};
const tools = optional(z.array(tool), 'What it may use. Absent: all tools. []: none.');
const model = text('A tier: fast, balanced, deep, or one named in troupe.yaml. Absent: inherit.');
const invocation = described(z._default(z.enum(INVOCATIONS), 'both'), 'Who may start it: a user, the model, or both.');
const hint = text('What to type after the slash command.');

const examples = optional(
  z.array(
    z.strictObject({
      name: described(z.string(), 'A short name, used as a heading.'),
      description: text('What the example shows.'),
      input: described(z.string(), 'The request.'),
      output: described(z.string(), 'A good answer.'),
    }),
  ),
  'Worked examples, added to the end of the text.',
);

const handoff = z.strictObject({
  to: described(z.string().check(z.minLength(1)), 'The id of the next agent.'),
  label: text('The text of the button.'),
  prompt: text('What the next agent is asked.'),
  send: optional(z.boolean(), 'Send the prompt without waiting for the user.'),
  targets: optional(z.record(z.string(), z.record(z.string(), z.unknown())), 'Per tool: its own keys.'),
});

export const agentSchema = z.strictObject({
  ...common,
  version: optional(z.union([z.string(), z.number()]), 'Its own version, such as 1.0.0.'),
  tools,
  model,
  invocation,
  skills: optional(z.array(z.string()), 'Skills loaded when the agent starts.'),
  subagents: optional(z.array(z.string()), 'Agents it may delegate to. Absent: any. []: none.'),
  handoffs: optional(z.array(handoff), 'Next steps offered when it finishes.'),
  examples,
  ...perTool,
});

export const skillSchema = z.strictObject({
  name: text("Optional, as the folder's name is the skill's name."),
  ...common,
  invocation,
  hint,
  license: text('A licence name, or the name of a bundled file.'),
  compatibility: text('What the environment must provide.'),
  metadata: optional(z.record(z.string(), z.unknown()), 'Your own keys, passed to every tool.'),
  graph: optional(
    z.record(z.string(), z.unknown()),
    "Skill-graph frontmatter, from schema_version on. Its keys go to the top of every tool's header.",
  ),
  examples,
  ...perTool,
});

export const instructionSchema = z.strictObject({
  ...common,
  activation: optional(z.enum(ACTIVATIONS), 'When it loads. Absent: globs if there are any, otherwise always.'),
  globs: optional(z.array(z.string()), 'The files it applies to, from its folder.'),
  folder: optional(safePath, 'Limits it to one folder of a monorepo.'),
  section: z
    .optional(
      z
        .string()
        .check(
          z.regex(SECTION_NAME, 'A section is named in lowercase letters, digits and hyphens, such as tech-stack.'),
        ),
    )
    .register(z.globalRegistry, {
      description: 'Its place in a file that holds several instructions.',
      examples: [...SECTIONS],
    }),
  ...perTool,
});

export const commandSchema = z.strictObject({
  ...common,
  arguments: optional(
    z.array(
      z.strictObject({
        name: described(
          z
            .string()
            .check(z.regex(ARGUMENT_NAME, 'Use letters, digits, - and _, starting with a letter. "args" is taken.')),
          'Write {{name}} in the text.',
        ),
        description: text('Shown when the user is asked for it.'),
      }),
    ),
    'Named arguments, in the order they are typed.',
  ),
  hint,
  agent: text('The agent that runs it.'),
  model,
  tools,
  ...perTool,
});

export const configSchema = z.strictObject({
  version: described(z.literal(FORMAT_VERSION), 'The version of the source format.'),
  name: text("The project's name."),
  targets: described(z.array(z.string()), 'The tools to build for.'),
  extends: optional(packsSchema, 'Other Troupe projects whose items this one inherits. A later one wins.'),
  models: optional(
    z.record(z.string(), z.record(z.string(), z.string())),
    'For each tier, the model that each tool uses.',
  ),
  examples: described(examples, 'Worked examples, added to the instructions that every tool always loads.'),
  output: optional(outputSchema, 'Where the files go, and how they are written.'),
  plugin: optional(pluginSchema, 'The manifest of the Claude Code plugin that the project is exported as.'),
  lint: optional(
    z.strictObject({
      preset: optional(z.enum(PRESETS), 'Which rules are on. Absent: recommended.'),
      rules: optional(z.record(z.string(), z.enum(LEVELS)), "Each rule's severity, by its code."),
    }),
    'What is reported, and how loudly.',
  ),
});
