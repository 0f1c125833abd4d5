import { Link } from '@tanstack/react-router';
import { FileSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { findItem, KIND_NOUNS, parseRef } from '../../core/model/items';
import { fromBase, fromRoot } from '../../core/output/places';
import { archiveOf } from '../../core/plan/archive';
import { itemAt } from '../../core/source/paths';
import { linkTo, usePlace } from '../state/location';
import { useWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';
import { PullBackButton, pullBackConflicts } from '../transfer/pull-back';
import { Badge, Notice, SEVERITY_TONES } from '../ui/badge';
import { LinkButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { fileSize } from '../ui/format';
import { Split } from '../ui/split';
import { CopyButton } from './copy-button';
import { FileContent, isMarkdown, RenderedChip } from './file-content';
import { ActionBadge, FileTree, type TreeFile } from './file-tree';
import { PreviewToolbar } from './toolbar';

/** Every file of the export, and those that it makes needless. */
export function FilesScreen(): ReactNode {
  const build = useBuild();
  const workspace = useWorkspace();
  const { file: wanted } = usePlace();
  const { source, outputs } = archiveOf(build, workspace.source, workspace.base);
  const files: TreeFile[] = [
    ...build.plan.files.map(({ path, action }) => ({
      path,
      action,
      file: outputs.get(path) ?? workspace.base.get(path),
    })),
    ...[...source].map(([path, file]) => ({ path, file })).toSorted((a, b) => a.path.localeCompare(b.path)),
  ];
  // A tool may also load a file that was seen in an import, and is not part of the export.
  const current: TreeFile | undefined =
    wanted === undefined
      ? files[0]
      : (files.find(({ path }) => path === wanted) ??
        files.find(({ path }) => path === fromRoot(build.output.options.baseDir, wanted)) ?? {
          path: wanted,
          file: workspace.base.get(wanted),
        });

  return (
    <>
      <PreviewToolbar>
        {workspace.base.size > 0 && <span className="muted small">Compared with the last import or export</span>}
      </PreviewToolbar>
      <Split
        startSize="28%"
        start={
          <ul className="file-tree scroll" aria-label="Files">
            <FileTree files={files} prefix="" current={current?.path} />
          </ul>
        }
        end={
          current?.file ? (
            <FileView path={current.path} file={current.file} action={current.action} />
          ) : (
            <Empty icon={FileSearch} title="There is no such file">
              Choose one on the left.
            </Empty>
          )
        }
      />
    </>
  );
}

function FileView({ path, file, action }: TreeFile & { file: NonNullable<TreeFile['file']> }): ReactNode {
  const { compiled, problems, project } = useBuild();
  const workspace = useWorkspace();
  const { line } = usePlace();
  const output = compiled.outputs.get(fromBase(compiled.options.baseDir, path) ?? '');
  const item = output?.items.length === 1 ? parseRef(output.items[0] ?? '') : itemAt(path);
  const own = problems.filter((problem) => problem.file === path);
  return (
    <>
      <div className="toolbar wrapping file-toolbar">
        <div className="row">
          <code className="truncate">{path}</code>
          <ActionBadge action={action} />
          {file.executable && <Badge>executable</Badge>}
          <Badge>{fileSize(file)}</Badge>
        </div>
        <div className="row">
          {isMarkdown(path) && line === undefined && <RenderedChip />}
          {item && findItem(project, item) && (
            <Link className="button" {...linkTo({ screen: 'edit', item })}>
              Edit the {KIND_NOUNS[item.kind]}
            </Link>
          )}
          {output && workspace.base.has(path) && <PullBackButton path={path} />}
          <CopyButton path={path} file={file} />
        </div>
      </div>
      {own.length > 0 && (
        <div className="columns-notice stack">
          {own.map((problem, index) => (
            <Notice key={index} tone={SEVERITY_TONES[problem.severity]}>
              Line {problem.line}: {problem.message}{' '}
              {problem.code === 'conflict' && output && (
                <LinkButton onClick={() => pullBackConflicts([path])}>Pull the changes back</LinkButton>
              )}
            </Notice>
          ))}
        </div>
      )}
      <FileContent
        key={path}
        path={path}
        file={file}
        marked={line === undefined ? output?.meaning?.added : [line]}
        reveal={line !== undefined}
        asText={line !== undefined}
      />
    </>
  );
}
