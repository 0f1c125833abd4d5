// Only the features in use are imported: the package's root adds 175 kB and four workers.
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/suggest/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
// The suggest feature leaves out its own controller, without which the list never opens.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';
import 'monaco-editor/languages/definitions/markdown/register';
import 'monaco-editor/languages/definitions/python/register';
import 'monaco-editor/languages/definitions/shell/register';
import 'monaco-editor/languages/definitions/yaml/register';
import { loader } from '@monaco-editor/react';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { currentProject } from '../state/project';
import type { Theme } from '../state/theme';
import { suggest } from './completion';

const FRONTMATTER = 'frontmatter-markdown';
const LANGUAGES: Record<string, string> = { md: FRONTMATTER, yaml: 'yaml', yml: 'yaml', py: 'python', sh: 'shell' };

export const LOOK: monaco.editor.IEditorOptions = {
  fontFamily: '"JetBrains Mono Variable", monospace',
  fontSize: 12,
  lineHeight: 19,
  lineNumbersMinChars: 4,
  // Monaco would dim the last line's number until it cannot be read.
  renderFinalNewline: 'on',
  minimap: { enabled: false },
  padding: { top: 10, bottom: 10 },
  renderLineHighlight: 'none',
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  guides: { indentation: false },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, useShadows: false },
  wordWrap: 'on',
  bracketPairColorization: { enabled: false },
};

export function languageOf(path: string): string {
  return LANGUAGES[path.slice(path.lastIndexOf('.') + 1)] ?? 'plaintext';
}

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
// Without this the wrapper fetches Monaco from a CDN.
loader.config({ monaco });

monaco.languages.register({ id: FRONTMATTER });
monaco.languages.setMonarchTokensProvider(FRONTMATTER, {
  tokenizer: {
    root: [
      [/^---\s*$/, { token: 'comment', switchTo: '@header', nextEmbedded: 'yaml' }],
      [/^/, { token: '', switchTo: '@body', nextEmbedded: 'markdown' }],
    ],
    header: [[/^---\s*$/, { token: '@rematch', switchTo: '@closing', nextEmbedded: '@pop' }]],
    closing: [[/^---\s*$/, { token: 'comment', switchTo: '@body', nextEmbedded: 'markdown' }]],
    // Monarch demands a way out of an embedded language. The body has none, so this never matches.
    body: [[/(?!)/, { token: '', next: '@pop', nextEmbedded: '@pop' }]],
  },
});

// An embedded language lends its colours but not its settings.
monaco.languages.setLanguageConfiguration(FRONTMATTER, {
  autoClosingPairs: ['[]', '{}'].map(([open = '', close = '']) => ({ open, close })),
});

monaco.languages.registerCompletionItemProvider([FRONTMATTER, 'yaml', 'markdown'], {
  triggerCharacters: [' ', '['],
  provideCompletionItems(model, position, { triggerCharacter }) {
    const before = model.getValue().slice(0, model.getOffsetAt(position));
    const typed = /[\w$-]*$/.exec(before.slice(-100))?.[0] ?? '';
    const range = monaco.Range.fromPositions(position.delta(0, -typed.length), position);
    const found = suggest(model.uri.path.slice(1), before, currentProject());
    return {
      suggestions: found
        .filter(({ isKey }) => !isKey || triggerCharacter === undefined)
        .map(({ label, isKey, documentation }, index) => ({
          label,
          range,
          detail: documentation,
          insertText: isKey ? `${label}: ` : label,
          sortText: String(index).padStart(5, '0'),
          kind: isKey ? monaco.languages.CompletionItemKind.Property : monaco.languages.CompletionItemKind.Value,
        })),
    };
  },
});

/** Monaco cannot read CSS variables, so its theme is made from their present values. */
export function applyTheme(theme: Theme): void {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string =>
    style
      .getPropertyValue(name)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const rules = (tokens: string[], name: string): monaco.editor.ITokenThemeRule[] =>
    tokens.map((token) => ({ token, foreground: colour(name) }));
  monaco.editor.defineTheme('troupe', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      ...rules(['', 'string.yaml', 'number.yaml'], '--text'),
      ...rules(['type', 'keyword', 'string.link'], '--accent-text'),
      ...rules(['comment', 'delimiter', 'operators'], '--text-muted'),
      ...rules(['string', 'variable'], '--subagent'),
    ],
    colors: {
      'editor.background': colour('--surface'),
      'editor.foreground': colour('--text'),
      'editorLineNumber.foreground': colour('--text-muted'),
      'editorLineNumber.activeForeground': colour('--text'),
      'editorBracketHighlight.foreground1': colour('--text-muted'),
      'editorBracketHighlight.foreground2': colour('--text-muted'),
      'diffEditor.insertedLineBackground': colour('--success-soft'),
      'diffEditor.removedLineBackground': colour('--danger-soft'),
      'diffEditor.insertedTextBackground': `${colour('--success')}14`,
      'diffEditor.removedTextBackground': `${colour('--danger')}14`,
      'diffEditor.unchangedRegionBackground': colour('--surface-low'),
      'diffEditor.unchangedRegionShadow': '#00000000',
      'editorWidget.background': colour('--surface-low'),
      'editorWidget.border': colour('--line-strong'),
    },
  });
  monaco.editor.setTheme('troupe');
}

// Monaco measures its font once, perhaps before the font has arrived.
void document.fonts.load('12px "JetBrains Mono Variable"').then(() => monaco.editor.remeasureFonts());

export { monaco };
