import { Command } from 'cmdk';
import { TextSearch } from 'lucide-react';
import type { ReactNode } from 'react';
import { SOURCE_FOLDER } from '../../core/source/paths';
import { SEARCH_TEXT } from '../actions/studio';
import { useGo } from '../state/location';
import { closeDialog } from '../state/overlays';
import { currentProject } from '../state/project';
import { currentWorkspace } from '../state/store';
import { placeOfLine } from './place-of-line';
import type { Hit } from './search';

export const MOST_HITS = { mixed: 8, onlyText: 100 };

/** `hits` has one more than is listed, if there are more. */
export function TextHits({ hits, onlyText }: { hits: readonly Hit[]; onlyText: boolean }): ReactNode {
  const go = useGo();
  const most = onlyText ? MOST_HITS.onlyText : MOST_HITS.mixed;
  const hasMore = hits.length > most;
  function open({ path, line }: Hit): void {
    closeDialog();
    go(placeOfLine(currentProject(), currentWorkspace().source, path, line));
  }
  return (
    <Command.Group value="text" heading={onlyText && hasMore ? `In the text · the first ${most} lines` : 'In the text'}>
      {hits.slice(0, most).map((hit) => (
        <Command.Item key={`${hit.path}:${hit.line}`} value={`${hit.path}:${hit.line}`} onSelect={() => open(hit)}>
          <span className="grow truncate">
            {hit.before}
            <mark>{hit.match}</mark>
            {hit.after}
          </span>
          <code className="hit-place muted" title={hit.path}>
            <span className="truncate">{hit.path.slice(SOURCE_FOLDER.length + 1)}</span>:{hit.line}
          </code>
        </Command.Item>
      ))}
      {hasMore && !onlyText && (
        <Command.Item value="more lines" onSelect={SEARCH_TEXT.run}>
          <TextSearch />
          Show more lines
        </Command.Item>
      )}
    </Command.Group>
  );
}
