import { CircleSlash } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Build } from '../../core/build';
import type { Note } from '../../core/compile/types';
import { isOutputNote } from '../../core/output/notes';
import { fromRoot } from '../../core/output/places';
import type { Target } from '../../core/targets/types';
import { groupBy, unique } from '../../core/values';
import { count, listSome } from '../../core/words';
import { Select } from '../edit/fields/inputs';
import { LEVELS, levelOf } from '../fidelity/levels';
import { CodeView } from '../preview/code-view';
import { CopyButton } from '../preview/copy-button';
import { LevelBadge } from '../preview/note-list';
import { useBuild } from '../state/use-build';
import { Badge } from '../ui/badge';
import { Empty } from '../ui/empty';

/** The files that a tool reads: its main file, its other instructions, then the rest. */
function pathsOf({ compiled: { sources, outputs } }: Build, { id }: Target): string[] {
  const rankOf = (path: string): number => {
    const output = outputs.get(path);
    return output?.parts ? 0 : output?.items[0]?.startsWith('instructions/') ? 1 : 2;
  };
  const paths = unique([...sources.values()].flatMap((byTarget) => byTarget.get(id) ?? []));
  return paths.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** One tool's files as an export would have them, and what the options cost it. */
export function OutputPreview({ target }: { target: Target }): ReactNode {
  const build = useBuild();
  const [chosen, setChosen] = useState<string>();
  const { outputs, options, notes } = build.compiled;
  const paths = pathsOf(build, target);
  const inner = paths.find((each) => each === chosen) ?? paths[0];
  const path = fromRoot(options.baseDir, inner ?? '');
  const file = build.plan.files.find((each) => each.path === path)?.file ?? outputs.get(inner ?? '')?.file;
  const removed = build.plan.files.filter(({ action }) => action === 'delete').map((each) => each.path);

  return (
    <section className="column output-preview" aria-label={`Preview for ${target.label}`}>
      <header>
        <div className="row">
          <h3 className="grow truncate">{target.label}</h3>
          <Badge>{count(paths.length, 'file')}</Badge>
          {file && <CopyButton path={path} file={file} />}
        </div>
        <code className="column-path muted truncate">
          {inner !== undefined && (
            <Select
              quiet
              aria-label="File to show"
              value={inner}
              options={paths.map((each) => [each, fromRoot(options.baseDir, each)])}
              onChange={setChosen}
            />
          )}
        </code>
      </header>
      {file ? (
        <CodeView key={path} path={path} file={file} />
      ) : (
        <Empty icon={CircleSlash} title="No file">
          {target.label} gets nothing from this project yet.
        </Empty>
      )}
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it */}
      <footer className="stack" tabIndex={0}>
        <Costs target={target} notes={notes.filter((note) => note.target === target.id && isOutputNote(note))} />
        {removed.length > 0 && <p className="muted">The next build removes {listSome(removed)}.</p>}
      </footer>
    </section>
  );
}

function Costs({ target, notes }: { target: Target; notes: readonly Note[] }): ReactNode {
  if (notes.length === 0) return <p className="muted">These options cost {target.label} nothing.</p>;
  const loudestFirst = notes.toSorted((a, b) => LEVELS.indexOf(levelOf(a)) - LEVELS.indexOf(levelOf(b)));
  return (
    <ul className="notes" aria-label="What the options cost">
      {[...groupBy(loudestFirst, (note) => `${levelOf(note)} ${note.message}`)].map(
        ([key, [first, ...others]]) =>
          first && (
            <li key={key}>
              <LevelBadge level={levelOf(first)} />{' '}
              <strong>{listSome(unique([first, ...others].map(({ item }) => item)), 2)}</strong>
              <p>{first.message}</p>
            </li>
          ),
      )}
    </ul>
  );
}
