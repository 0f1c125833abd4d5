import { didYouMean } from '../words';
import { described, optional } from './described';
import { perTool, text } from './schema';
import { CAPABILITIES, isTool } from './tools';
import * as z from './zod';

export const HOOK_EVENTS = [
  'session-start',
  'prompt-submit',
  'before-tool',
  'after-tool',
  'subagent-start',
  'subagent-stop',
  'before-compact',
  'notification',
  'stop',
  'session-end',
] as const;
export type HookEvent = (typeof HOOK_EVENTS)[number];

/** In a hook's `match`: every tool of every MCP server. */
export const ANY_MCP = 'mcp';

export function isToolEvent(event: HookEvent | undefined): boolean {
  return event === 'before-tool' || event === 'after-tool';
}

/** From the most lenient to the strictest. */
export const DECISIONS = ['allow', 'ask', 'deny'] as const;
export type Decision = (typeof DECISIONS)[number];

export const ACTIONS = ['shell', 'read', 'edit', 'web', 'mcp'] as const;
export type Action = (typeof ACTIONS)[number];

export const id = described(z.string(), 'Lowercase letters, digits and hyphens.');
/** `PORT: 3000` is a number to YAML, and text to a process. */
export const word = z.pipe(z.union([z.string(), z.number(), z.boolean()]), z.transform(String));
const words = (description: string): z.ZodMiniOptional<z.ZodMiniRecord<z.ZodMiniString<string>, typeof word>> =>
  optional(z.record(z.string(), word), description);
export const patterns = (description: string): z.ZodMiniOptional<z.ZodMiniArray<z.ZodMiniString<string>>> =>
  optional(z.array(z.string()), description);

export const serverSchema = z.strictObject({
  id,
  name: text('The name that tools know it by, as in mcp:<name>. Absent: the id.'),
  command: text('The program that starts a local server.'),
  args: optional(z.array(word), "The program's arguments. ${projectDir} is the project's root."),
  env: words('Variables for a local server. Write ${NAME} to pass on one from the environment.'),
  cwd: text('The folder that a local server starts in.'),
  url: text('The address of a remote server.'),
  transport: optional(z.enum(['http', 'sse']), 'How a remote server is spoken to. Absent: http.'),
  headers: words('Sent to a remote server. Write ${NAME} for a secret.'),
  enabled: optional(z.boolean(), 'false keeps it from starting.'),
  ...perTool,
});

const matched = z
  .string()
  .check(
    z.refine((name) => name === ANY_MCP || isTool(name), {
      error: ({ input }) =>
        `"${String(input)}" is not a tool.${didYouMean(String(input), CAPABILITIES) || ` Use ${CAPABILITIES.join(', ')}, mcp or mcp:<server>.`}`,
    }),
  )
  .register(z.globalRegistry, { examples: [...CAPABILITIES, ANY_MCP] });

export const hookSchema = z.strictObject({
  id,
  event: described(z.enum(HOOK_EVENTS), 'When it runs.'),
  match: optional(z.array(matched), 'The tools that set off a tool event. Absent: all.'),
  command: text("A shell command. ${projectDir} is the project's root."),
  windows: text('Runs in place of the command on Windows.'),
  macos: text('Runs in place of the command on macOS.'),
  linux: text('Runs in place of the command on Linux.'),
  timeout: optional(z.number().check(z.positive('The timeout must be more than 0.')), 'In seconds.'),
  writtenFor: text('The target whose input and answers the script expects.'),
  ...perTool,
});

export const ignoreSchema = z.strictObject({
  id,
  paths: patterns('Files to hide from agents, as lines of a .gitignore. Their order counts.'),
  ...perTool,
});
