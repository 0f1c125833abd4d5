import './lint.css';
import type { Problem } from '../../core/problem';
import { monaco } from '../editor/monaco';
import { type OpenDialog, openDialog } from '../state/overlays';
import { suppressibleOn } from './actions';

const OPEN_DIALOG = 'troupe.openDialog';

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  info: monaco.MarkerSeverity.Info,
};

const shown = new WeakMap<monaco.editor.ITextModel, { problem: Problem; marker: monaco.editor.IMarkerData }[]>();

function markerFor(model: monaco.editor.ITextModel, problem: Problem): monaco.editor.IMarkerData {
  const { line, column, endLine, endColumn, severity, message, code } = problem;
  const row = Math.min(line, model.getLineCount());
  return {
    startLineNumber: row,
    startColumn: column ?? (model.getLineFirstNonWhitespaceColumn(row) || 1),
    endLineNumber: endLine ?? row,
    endColumn: endColumn ?? model.getLineMaxColumn(row),
    severity: SEVERITIES[severity],
    message,
    code,
  };
}

/** Underlines a file's problems, and offers their fixes on their lines. */
export function markProblems(model: monaco.editor.ITextModel, problems: readonly Problem[]): void {
  const marked = problems.map((problem) => ({ problem, marker: markerFor(model, problem) }));
  shown.set(model, marked);
  monaco.editor.setModelMarkers(
    model,
    'troupe',
    marked.map(({ marker }) => marker),
  );
}

monaco.editor.registerCommand(OPEN_DIALOG, (_services, dialog: OpenDialog) => openDialog(dialog));

monaco.languages.registerCodeActionProvider('*', {
  provideCodeActions(model, { startLineNumber, endLineNumber }) {
    const near = (shown.get(model) ?? []).filter(
      ({ marker }) => marker.startLineNumber <= endLineNumber && marker.endLineNumber >= startLineNumber,
    );
    const actions = near.flatMap(({ problem, marker }) => {
      const action = (title: string, dialog: OpenDialog): monaco.languages.CodeAction => ({
        title,
        kind: 'quickfix',
        diagnostics: [marker],
        isPreferred: dialog.type === 'fix',
        command: { id: OPEN_DIALOG, title, arguments: [dialog] },
      });
      return [
        ...(problem.fix ? [action(`${problem.fix.label}…`, { type: 'fix', problem })] : []),
        ...(suppressibleOn(problem) ? [action(`Suppress ${problem.code}…`, { type: 'suppress', problem })] : []),
      ];
    });
    return { actions, dispose: () => undefined };
  },
});
