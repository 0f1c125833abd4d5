import { isRespelling, nearMatch } from '../../words';

type Synonyms = readonly (readonly string[])[];

/** What the tools call the same thing. A name in two rows belongs to the first. */
const TOOLS: Synonyms = [
  ['Bash', 'Shell', 'Execute', 'run_shell_command', 'run_command', 'runCommands'],
  ['Read', 'view', 'read_file', 'view_file'],
  ['Write', 'Create', 'write_file', 'write_to_file'],
  ['Edit', 'MultiEdit', 'editFiles', 'replace', 'replace_file_content', 'apply_patch', 'Write'],
  ['Grep', 'search', 'grep_search'],
  ['Glob', 'find_by_name'],
  ['WebFetch', 'fetch', 'FetchUrl', 'read_url_content'],
  ['WebSearch', 'google_web_search', 'search_web'],
  ['Agent', 'Task', 'invoke_agent', 'invoke_subagent'],
];

const EVENTS: Synonyms = [
  ['PreToolUse', 'BeforeTool'],
  ['PostToolUse', 'AfterTool'],
  ['UserPromptSubmit', 'userPromptSubmitted', 'beforeSubmitPrompt', 'BeforeAgent'],
  ['Stop', 'agentStop', 'AfterAgent'],
  ['PreCompact', 'PreCompress'],
];

function meant(table: Synonyms, name: string, known: readonly string[]): string | undefined {
  const row = table.find((names) => names.some((other) => isRespelling(other, name))) ?? [];
  const spelled = [name, ...row].flatMap((synonym) => known.filter((other) => isRespelling(other, synonym)));
  return spelled[0] ?? nearMatch(name, known);
}

/** Of a tool's own names, the one that a slip or another tool's name stands for. */
export function meantTool(name: string, known: readonly string[]): string | undefined {
  return meant(TOOLS, name, known);
}

export function meantEvent(name: string, known: readonly string[]): string | undefined {
  return meant(EVENTS, name, known);
}
