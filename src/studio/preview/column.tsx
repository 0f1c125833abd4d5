import { CircleSlash, Power } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Build } from '../../core/build';
import { findItem, type ItemKey, isLeftOut, refOf } from '../../core/model/items';
import type { Target } from '../../core/targets/types';
import { Select } from '../edit/fields/inputs';
import { setTargetEnabled } from '../edit/target-choices';
import { Badge } from '../ui/badge';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { CodeView } from './code-view';
import { CopyButton } from './copy-button';
import { NoteList } from './note-list';

/** What one tool gets for one item, exactly as an export would have it. */
export function Column({ build, itemKey, target }: { build: Build; itemKey: ItemKey; target: Target }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { project, compiled, plan, targets } = build;
  const ref = refOf(itemKey);
  const item = findItem(project, itemKey);
  const paths = compiled.sources.get(ref)?.get(target.id) ?? [];
  const path = paths.find((candidate) => candidate === chosen) ?? paths[0];
  const output = compiled.outputs.get(path ?? '');
  const planned = plan.files.find((file) => file.path === path);
  const file = planned?.file ?? output?.file;
  const notes = compiled.notes.filter((note) => note.item === ref && note.target === target.id);
  const ownPart = output?.parts && output.parts.length > 1 ? output.parts.find((part) => part.item === ref) : undefined;
  const isEnabled = targets.includes(target);

  return (
    <section className="column" aria-label={target.label}>
      <header>
        <div className="row">
          <h3 className="grow truncate">{target.label}</h3>
          {planned?.action === 'conflict' && (
            <Badge tone="danger" title={planned.reason}>
              conflict
            </Badge>
          )}
          {paths.length > 1 && <Badge>{paths.length} files</Badge>}
          {path && file && <CopyButton path={path} file={file} />}
        </div>
        <code className="column-path muted truncate" title={path}>
          {path && paths.length > 1 ? (
            <Select
              quiet
              aria-label={`${target.label} file`}
              value={path}
              options={paths.map((each) => [each, each])}
              onChange={setChosen}
            />
          ) : (
            path
          )}
        </code>
      </header>
      {path && file && (
        <CodeView
          key={path}
          path={path}
          file={file}
          marked={ownPart?.doc.body ?? output?.meaning?.added}
          reveal={ownPart !== undefined}
        />
      )}
      {!isEnabled && project.config && (
        <Empty
          icon={Power}
          title={`${target.label} is off`}
          actions={<Button onClick={() => setTargetEnabled(target.id, true)}>Turn on {target.label}</Button>}
        >
          This project writes no files for it.
        </Empty>
      )}
      {isEnabled && !file && (
        <Empty icon={CircleSlash} title="No file">
          {item && isLeftOut(item, target.id)
            ? `It is left out of ${target.label}.`
            : 'There is nothing to show until the source parses.'}
        </Empty>
      )}
      {isEnabled && item && (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it
        <footer tabIndex={0}>
          <NoteList notes={notes} />
          {notes.length === 0 && file && (
            <p className="muted">
              <Badge tone="success">native</Badge> Everything carries over as it is.
            </p>
          )}
        </footer>
      )}
    </section>
  );
}
