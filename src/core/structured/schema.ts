import { agentSchema } from '../model/schema';
import * as z from '../model/zod';
import { isData } from '../values';
import { tidy } from './content';

/** Holds what an agent has and the format has no key for. */
export const EXTENSION = 'x-troupe';

export const SEMVER = /^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/;

/** To YAML `- Never: push` is a map and `- 404` a number. To their author both are text. */
function asWritten(value: unknown): unknown {
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const [pair, other] = isData(value) ? Object.entries(value) : [];
  const rest = pair && !other && (pair[1] === null ? '' : asWritten(pair[1]));
  return pair && typeof rest === 'string' ? `${pair[0]}: ${rest}` : (value ?? undefined);
}

const prepared = <T>(prepare: (value: unknown) => unknown, schema: z.ZodMiniType<T>): z.ZodMiniType<T> =>
  z.pipe(z.transform(prepare), schema);

const text = z.pipe(prepared(asWritten, z._default(z.string(), '')), z.transform(tidy));
const listOf = <T>(entry: z.ZodMiniType<T>): z.ZodMiniType<T[]> =>
  prepared((value) => (typeof value === 'string' ? [value] : (value ?? [])), z.array(entry));
const lines = listOf(text);
/** Text alone, in a map's place, is the value of `main`. */
const mapOf = <Shape extends z.core.$ZodShape>(
  shape: Shape,
  main?: keyof Shape,
): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> =>
  prepared((value) => (main && typeof value === 'string' ? { [main]: value } : (value ?? {})), z.strictObject(shape));

export const agentFileSchema = z.strictObject({
  name: text,
  description: text,
  version: text,
  prompt: z._default(z.string(), ''),
  role: mapOf({ identity: text, expertise: lines, mission: text }, 'identity'),
  instructions: mapOf({
    constraints: lines,
    workflow: listOf(mapOf({ phase: text, objective: text, steps: lines }, 'phase')),
  }),
  knowledge: listOf(mapOf({ topic: text, content: text }, 'content')),
  examples: listOf(mapOf({ name: text, description: text, user: text, assistant: text })),
  formatting: mapOf({ style: text, templates: mapOf({ success: text, error: text }) }, 'style'),
  [EXTENSION]: z.optional(
    z.pick(agentSchema, {
      title: true,
      tools: true,
      model: true,
      invocation: true,
      subagents: true,
      handoffs: true,
      accepted: true,
      suppress: true,
      targets: true,
    }),
  ),
});

/** An `*.agent.yaml` with every key filled in. Its tools and Claude Code's own keys are read by that target's table. */
export type AgentFile = z.output<typeof agentFileSchema>;
