import { CircleSlash } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Build } from '../../core/build';
import { compile } from '../../core/compile/compile';
import { findCompiledItem, isExamplesKey } from '../../core/compile/project-examples';
import type { Compiled, Note, Output } from '../../core/compile/types';
import type { FileData } from '../../core/files';
import { type Item, type ItemKey, isLeftOut, refOf } from '../../core/model/items';
import { fromRoot } from '../../core/output/places';
import { dirname } from '../../core/paths';
import { linesOfEntries } from '../../core/settings/lines';
import { targetLabel, targetsByIds } from '../../core/targets';
import type { Target } from '../../core/targets/types';
import { Select } from '../edit/fields/inputs';
import { setTargetEnabled } from '../edit/target-choices';
import { usePlace } from '../state/location';
import { Badge } from '../ui/badge';
import { LinkButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { UnverifiedBadge } from '../ui/unverified';
import { CopyButton } from './copy-button';
import { FileContent } from './file-content';
import { AllNative, NoteList } from './note-list';

/**
 * What one item would give if a target were on. The other items take part only by name, and the item is copied so
 * that its cached result for the real targets stays.
 */
function tryOut({ project, targets, compiled }: Build, item: Item, target: Target): Compiled {
  const others = [...project.items.filter((other) => other !== item), ...project.unreadable];
  return compile(
    { ...project, items: isExamplesKey(project, item) ? [] : [{ ...item }], unreadable: others },
    targetsByIds([...targets, target].map(({ id }) => id)),
    compiled.options,
  );
}

/** The files that a tool gets an item from, then a skill's bundled files. */
function pathsOf({ sources, outputs }: Compiled, item: ItemKey, target: Target): string[] {
  const main = sources.get(refOf(item))?.get(target.id) ?? [];
  const isBundled = (path: string): boolean =>
    !main.includes(path) && main.some((skill) => path.startsWith(`${dirname(skill)}/`));
  return [...main, ...(item.kind === 'skills' ? [...outputs.keys()].filter(isBundled) : [])];
}

/** One item's text or lines, in a file that it shares with others. */
function partOf(ref: string, output: Output, file: FileData): string | number[] | undefined {
  if (output.entries) return linesOfEntries(output.path, file, output, ref);
  if (ref.startsWith('policies/')) return output.meaning?.lead;
  const { parts = [] } = output;
  return parts.length > 1 ? parts.find(({ item }) => item === ref)?.doc.body : undefined;
}

function whyNoFile(item: Item | undefined, target: Target, notes: readonly Note[]): string {
  if (!item) return 'There is nothing to show until the source parses.';
  if (isLeftOut(item, target.id)) return `It is left out of ${target.label}.`;
  return `${target.label} gets nothing for it${notes.length > 0 ? '. The notes below say why' : ' yet'}.`;
}

/** What one tool gets for one item, exactly as an export would have it. */
export function Column({ build, itemKey, target }: { build: Build; itemKey: ItemKey; target: Target }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { file: bundled } = usePlace();
  const ref = refOf(itemKey);
  const item = findCompiledItem(build.project, itemKey);
  const isOff = build.project.config !== undefined && !build.targets.includes(target);
  const compiled = useMemo(
    () => (isOff && item ? tryOut(build, item, target) : build.compiled),
    [build, item, target, isOff],
  );

  const paths = pathsOf(compiled, itemKey, target);
  const path = paths.find((each) => (bundled ? each.endsWith(`/${bundled}`) : each === chosen)) ?? paths[0];
  const output = compiled.outputs.get(path ?? '');
  const rooted = fromRoot(compiled.options.baseDir, path ?? '');
  const planned = build.plan.files.find((file) => file.path === rooted);
  // A tool that is off would read another's file as it is, unless turning it on changes what that says.
  const isAsPlanned = !isOff || output?.file.content === build.compiled.outputs.get(path ?? '')?.file.content;
  const file = (isAsPlanned ? planned?.file : undefined) ?? output?.file;
  const notes = compiled.notesOn(ref).filter((note) => note.target === target.id);
  const ownPart = output && file && partOf(ref, output, file);
  const lender = output && output.target !== target.id ? targetLabel(output.target) : undefined;

  return (
    <section className="column" aria-label={target.label}>
      <header>
        <div className="row">
          <h3 className="grow truncate">{target.label}</h3>
          {isOff && (
            <>
              <Badge title="This is what it would get. The project writes no files for it yet.">not exported</Badge>
              <LinkButton aria-label={`Turn on ${target.label}`} onClick={() => setTargetEnabled(target.id, true)}>
                Turn on
              </LinkButton>
            </>
          )}
          {!isOff && planned?.action === 'conflict' && (
            <Badge tone="danger" title={planned.reason}>
              conflict
            </Badge>
          )}
          {!isOff && paths.length > 1 && <Badge>{paths.length} files</Badge>}
          {path && file && <CopyButton path={path} file={file} />}
        </div>
        <div className="row column-place">
          <code className="column-path grow muted truncate" title={path}>
            {path && paths.length > 1 && !bundled ? (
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
          {lender && !path?.endsWith(lender) && (
            <Badge title={`${target.label} reads the file that ${lender} has, and needs no copy.`}>from {lender}</Badge>
          )}
          <UnverifiedBadge target={target} />
        </div>
      </header>
      {path && file ? (
        <FileContent
          key={path}
          path={path}
          file={file}
          marked={ownPart ?? output?.meaning?.added}
          reveal={ownPart !== undefined}
        />
      ) : (
        <Empty icon={CircleSlash} title="No file">
          {whyNoFile(item, target, notes)}
        </Empty>
      )}
      {item && (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it
        <footer tabIndex={0}>
          <NoteList notes={notes} />
          {notes.length === 0 && file && <AllNative />}
        </footer>
      )}
    </section>
  );
}
