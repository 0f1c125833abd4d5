import { FileQuestion } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { decodeText } from '../../core/files';
import { LIMITS } from '../../core/limits';
import { isMergeable } from '../../core/packs/overlay';
import { keepLineEnds, toLf, withoutBom } from '../../core/syntax/text';
import { Finding } from '../lint/finding';
import { usePlace } from '../state/location';
import { useOverlays } from '../state/overlays';
import { currentLayers } from '../state/project';
import { currentWorkspace, edit, useSourceFile } from '../state/store';
import { useBuild } from '../state/use-build';
import { Boundary } from '../ui/boundary';
import { Empty, Loading } from '../ui/empty';
import { fileSize } from '../ui/format';

const SourceEditor = lazy(() => import('../editor/source-editor'));

/** The editor sees LF and no byte-order mark; the file keeps its own. */
function setText(path: string, text: string): void {
  const file = (isMergeable(path) ? currentWorkspace().source : currentLayers().files).get(path);
  const content = keepLineEnds((file && decodeText(file)?.text) ?? '', toLf(text));
  if (content === file?.content) return;
  edit({ type: 'putFile', path, file: { ...file, content } }, { label: `typing in ${path}`, field: path });
}

/** `entryLine` is where the open item starts, in a file that lists several. */
export function SourcePane({ path, entryLine }: { path: string; entryLine?: number }): ReactNode {
  const own = useSourceFile(path);
  const { layers, problems: all } = useBuild();
  // A skill's other files are inherited whole, and any other file holds only what the project overrides.
  const file = isMergeable(path) ? own : layers.files.get(path);
  const problems = useMemo(() => all.filter((problem) => problem.file === path), [all, path]);
  const showsProblems = useOverlays((state) => state.showsProblems);
  const { line } = usePlace();
  const text = file ? decodeText(file)?.text : '';

  return (
    <>
      <code className="source-path">
        <span className="truncate">{path}</span>
      </code>
      <div className="source-pane">
        {text === undefined || text.length > LIMITS.textFileBytes ? (
          <Empty icon={FileQuestion} title="This file cannot be edited here">
            It is exported as it is{file && ` (${fileSize(file)})`}.
          </Empty>
        ) : (
          <Boundary name="The editor">
            <Suspense fallback={<Loading>Loading the editor…</Loading>}>
              <SourceEditor
                key={path}
                path={path}
                text={toLf(withoutBom(text))}
                problems={problems}
                line={line}
                entryLine={entryLine}
                onChange={(next) => setText(path, next)}
              />
            </Suspense>
          </Boundary>
        )}
      </div>
      {problems.length > 0 && !showsProblems && (
        <ul className="source-problems small" aria-label="Problems in this file">
          {problems.map((problem, index) => (
            <li key={index}>
              <Finding problem={problem} place={`Line ${problem.line}`} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
