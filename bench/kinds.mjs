// Generated projects that have many items of one kind, the same on every run.
const TARGETS = 'claude, copilot, cursor, opencode, codex, gemini';

const text = (n) => `# Service ${n}\n\n${`Check the queue of service ${n}, and report each risk.\n`.repeat(8)}`;
const markdown = (head, n) => `---\ndescription: Looks after service ${n}. Use when it fails.\n${head}---\n${text(n)}`;
const list = (file, key, numbers, entry) => [[file, `${key}:\n${numbers.map((n) => `  - ${entry(n)}\n`).join('')}`]];

const RULES = [
  (n) => `decision: deny, shell: ["tool-${n} drop *"]`,
  (n) => `decision: allow, shell: ["tool-${n} list *"]`,
  (n) => `decision: ask, edit: ["deploy/${n}/**"]`,
  (n) => `decision: deny, read: ["secrets/${n}/**"]`,
];

const FILES = {
  skills: (numbers) =>
    numbers.flatMap((n) => [
      [`skills/check-${n}/SKILL.md`, `${markdown('', n)}See [the notes](references/notes.md).\n`],
      [`skills/check-${n}/references/notes.md`, text(n)],
    ]),
  commands: (numbers) => numbers.map((n) => [`commands/check-${n}.md`, markdown('tools: [read]\n', n)]),
  instructions: (numbers) =>
    numbers.map((n) => [
      `instructions/service-${n}.md`,
      markdown(['', `globs: ["src/${n}/**"]\n`, `folder: packages/p${n}\n`][n % 3], n),
    ]),
  servers: (numbers) => list('mcp.yaml', 'servers', numbers, (n) => `{ id: s${n}, command: serve, args: [s${n}] }`),
  hooks: (numbers) =>
    list('hooks.yaml', 'hooks', numbers, (n) => `{ id: h${n}, event: after-tool, match: [edit], command: fmt ${n} }`),
  rules: (numbers) => list('policies.yaml', 'rules', numbers, (n) => `{ id: r${n}, ${RULES[n % RULES.length](n)} }`),
};

export const KINDS = Object.keys(FILES);

export function filesOfKind(kind, count) {
  const files = FILES[kind](Array.from({ length: count }, (_, n) => n));
  return [['troupe.yaml', `version: 1\ntargets: [${TARGETS}]\n`], ...files].map(([path, content]) => [
    `.troupe/${path}`,
    content,
  ]);
}

/** Changes every item, in the source or in a tool's file. */
export const reworded = (content) =>
  content.replaceAll('each risk', 'every risk').replace(/\b(serve|fmt|drop)\b/g, '$1-all');
