import { type ReactNode, useMemo } from 'react';
import { describeItems, describeSpread } from '../../core/import/summary';
import type { Problem } from '../../core/problem';
import { targetLabel } from '../../core/targets';
import { groupBy, unique } from '../../core/values';
import { count, listWords } from '../../core/words';
import { Notice } from '../ui/badge';
import { FileList } from './file-list';
import type { Proposal } from './proposal';

export function Findings({ proposal, isProject }: { proposal: Proposal; isProject: boolean }): ReactNode {
  const { read, pulled, workspace, analysis } = proposal;
  const merged = [...groupBy(read, ({ item }) => item).values()].filter((files) => files.length > 1).length;
  const tools = unique(read.map(({ target }) => targetLabel(target)));
  const hasSeveralTools = tools.length > 1;
  const spread = useMemo(
    () =>
      analysis && hasSeveralTools
        ? describeSpread({ source: workspace.source, analysis }, { files: workspace.base })
        : '',
    [workspace, analysis, hasSeveralTools],
  );
  return (
    <>
      {!isProject && read.length + pulled.length === 0 && (
        <Notice tone="warning">
          There is nothing new to import here. Choose the folder that holds .claude, .github or AGENTS.md.
        </Notice>
      )}
      {(read.length > 0 || isProject) && (
        <Notice tone="success">
          <strong>{describeItems(read)}</strong>
          {isProject ? ' in a Troupe project.' : ` from ${listWords(tools)}.`}
          {merged > 0 && ` ${count(merged, 'item')} stood in more than one tool, and each is now one.`}
        </Notice>
      )}
      {spread !== '' && <Notice tone="info">{spread}</Notice>}
      <FileLists proposal={proposal} readTitle="Read" />
    </>
  );
}

function located(problems: readonly Problem[]): [string, string][] {
  return problems.map(({ file, line, message }) => [`${file}:${line}`, message]);
}

export function FileLists({
  proposal,
  readTitle,
  open,
}: {
  proposal: Proposal;
  readTitle: string;
  open?: boolean;
}): ReactNode {
  const { read, pulled, repaired, skipped, problems } = proposal;
  return (
    <div className="stack">
      <FileList title={readTitle} tone="success" open={open} rows={read.map(({ path }) => [path])} />
      <FileList title="Edits taken in" tone="success" open rows={pulled.map(({ path }) => [path])} />
      <FileList title="Repaired" tone="warning" open rows={located(repaired)}>
        These were read as their authors meant them. Export can mend the files too.
      </FileList>
      <FileList title="Worth a look" tone="warning" open={repaired.length === 0} rows={located(problems)} />
      <FileList
        title="Skipped"
        open={read.length === 0 || skipped.some(({ unreadable }) => unreadable)}
        rows={skipped.map(({ path, reason }) => [path, reason])}
      />
    </div>
  );
}
