import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { messageOf, type Problem, TroupeError } from '../core/problem';
import { MAIN_TARGETS, UNVERIFIED_TARGETS } from '../core/targets';
import { own } from '../core/values';
import { didYouMean } from '../core/words';
import { build } from './build';
import { type Command, type Invocation, type Option, UsageError } from './command';
import { printable, type Report, toJson, toText } from './report';

/** A run loads only the code of its own command. Nearly all need what `build` does, and calls within one part are faster. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  studio: async () => (await import('./studio')).studio,
  import: async () => (await import('./import')).importCommand,
  build: async () => build,
  check: async () => (await import('./check')).check,
  lint: async () => (await import('./lint')).lint,
  update: async () => (await import('./update')).update,
  export: async () => (await import('./export')).exportCommand,
  pr: async () => (await import('./pr')).pr,
  schema: async () => (await import('./schema')).schema,
};

const COMMON_OPTIONS: Record<string, Option> = {
  json: { help: 'Print only JSON: changes, notes and problems' },
  verbose: { help: 'List every fidelity note, not only the widened ones' },
  help: { help: 'Show this help' },
};

export interface Outcome {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/** Takes what a command prints while it goes on. */
export interface Terminal {
  write(outcome: Outcome): void;
  signal?: AbortSignal;
  /** Called once the command's code is loaded. */
  onLoaded?(): void;
}

export async function run(args: readonly string[], colour = false, terminal?: Terminal): Promise<Outcome> {
  const [first] = args;
  // `troupe .` and `troupe ../site` name a folder. A bare word is more likely a slip for a command.
  const named = first === undefined || /^[-.]|[/\\]/.test(first) ? undefined : first;
  const done = (stdout: string): Outcome => ({ exitCode: 0, stdout, stderr: '' });
  if (args.includes('--version')) return done(`${version}\n`);
  if (named === 'help' || args.includes('--help') || args.includes('-h')) {
    const subject = await own(COMMANDS, (named === 'help' ? args[1] : named) ?? '')?.();
    return done(subject ? commandHelp(subject) : await help());
  }
  const command = await own(COMMANDS, named ?? 'studio')?.();
  terminal?.onLoaded?.();

  const style = { colour, verbose: args.includes('--verbose') };
  const print = (report: Report): Outcome => ({
    ...done(report.print?.(style) ?? (args.includes('--json') ? toJson(report) : toText(report, style))),
    exitCode: report.exitCode,
  });
  const fail = (error: unknown): Outcome => {
    const exitCode = error instanceof UsageError ? 2 : 1;
    const unplaced: Problem = {
      code: exitCode === 2 ? 'usage' : 'failed',
      severity: 'error',
      file: '.',
      line: 1,
      message: messageOf(error),
    };
    const problem = error instanceof TroupeError ? error.problem : unplaced;
    if (args.includes('--json')) return print({ exitCode, summary: '', problems: [problem] });
    const place = problem.file === '.' ? 'troupe' : `${problem.file}:${problem.line}`;
    const advice = exitCode === 2 ? `Run "troupe ${named && command ? `${named} ` : ''}--help" for usage.\n` : '';
    return { exitCode, stdout: '', stderr: `${printable(`${place}: ${problem.message}`)}\n${advice}` };
  };
  const emit: Invocation['emit'] = async (step) => terminal?.write(await step().then(print, fail));
  try {
    if (!command)
      throw new UsageError(`There is no command "${named}".${didYouMean(named ?? '', Object.keys(COMMANDS))}`);
    return print(
      await command.run({
        ...parse(command, named === undefined ? args : args.slice(1)),
        emit,
        signal: terminal?.signal,
      }),
    );
  } catch (error) {
    return fail(error);
  }
}

function parse(command: Command, args: readonly string[]): Omit<Invocation, 'emit'> {
  const known = { ...command.options, ...COMMON_OPTIONS };
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const) },
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const option = Object.hasOwn(known, token.name) ? known[token.name] : undefined;
    const flags = Object.keys(known).map((name) => `--${name}`);
    if (!option)
      throw new UsageError(`"${command.name}" has no option ${token.rawName}.${didYouMean(token.rawName, flags)}`);
    if (option.value && (!token.value || token.value.startsWith('--')))
      throw new UsageError(`${token.rawName} needs a value.`);
    if (!option.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
  }
  const extra = positionals[1];
  if (extra !== undefined)
    throw new UsageError(`"${command.name}" takes one ${command.argument ?? 'folder'}, but was given "${extra}".`);
  return {
    dir: positionals[0],
    flag: (name) => values[name] === true,
    text: (name) => (typeof values[name] === 'string' ? values[name] : undefined),
  };
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}\n`).join('');
}

function usage({ name, argument = 'dir' }: Command): string {
  return `${name} [${argument}]`;
}

async function help(): Promise<string> {
  const commands = await Promise.all(Object.values(COMMANDS).map((load) => load()));
  return [
    'Troupe: design a team of AI coding agents once, and ship it to every coding tool.\n',
    'Usage: troupe [command] [options]\n',
    table(commands.map((command) => [usage(command), command.summary])),
    `With no command it serves the studio. "troupe <command> --help" lists a command's options; each takes --json.`,
    `Targets: ${MAIN_TARGETS.map(({ id }) => id).join(', ')}`,
    `Unverified targets: ${UNVERIFIED_TARGETS.map(({ id }) => id).join(', ')}`,
    'Exit codes: 0 done, 1 failed, 2 wrong usage\n',
  ].join('\n');
}

function commandHelp(command: Command): string {
  const options = Object.entries({ ...command.options, ...COMMON_OPTIONS });
  const rows = options.map(
    ([name, { value, help: text }]) => [`--${name}${value ? ` <${value}>` : ''}`, text] as const,
  );
  return `${command.summary}.\n\nUsage: troupe ${usage(command)} [options]\n\n${table(rows)}`;
}
