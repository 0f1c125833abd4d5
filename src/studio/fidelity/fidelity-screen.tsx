import { Check, CircleCheck, Minus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Item, refOf } from '../../core/model/items';
import { unique } from '../../core/values';
import { KIND_INFO, listLabel } from '../edit/kinds';
import { NothingYet } from '../edit/selection';
import { NoTargets } from '../preview/no-targets';
import { PreviewToolbar } from '../preview/toolbar';
import { useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Badge } from '../ui/badge';
import { Chip } from '../ui/chip';
import { Empty } from '../ui/empty';
import { Split } from '../ui/split';
import { LEVEL_INFO, LEVELS, type Level, levelOf } from './levels';
import { type CellFace, Matrix } from './matrix';
import { Overview } from './overview';
import { Reasons } from './reasons';
import { type Cell, hasLevel, rowsOf } from './rows';

const LOSSES = LEVELS.filter((level) => level !== 'native');

function nameOf(item: Item): ReactNode {
  const { icon: Icon } = KIND_INFO[item.kind];
  return (
    <>
      <Icon />
      <span className="truncate">{listLabel(item)}</span>
    </>
  );
}

/** A cell that has the level `only` shows it, even where it has a louder one too. */
function faceOf({ notes, level: loudest }: Cell, only: Level | undefined): CellFace {
  const level = notes.some((note) => levelOf(note) === only) ? only : loudest;
  const title = unique(notes.map((note) => `${levelOf(note)}: ${note.field}`)).join('\n');
  if (level === undefined) return { content: <Minus />, verdict: 'left out', title };
  const amount = notes.filter((note) => levelOf(note) === level).length;
  const content =
    level === 'native' ? (
      <Check className="toned" data-tone="success" />
    ) : (
      <Badge tone={LEVEL_INFO[level].tone}>
        {amount} {level}
      </Badge>
    );
  return { content, verdict: level, title };
}

/** How well every item survives in every tool. */
export function FidelityScreen(): ReactNode {
  const build = useBuild();
  const place = usePlace();
  const go = useGo();
  const all = useMemo(() => rowsOf(build), [build]);
  const only = LOSSES.find((level) => level === place.only);
  const rows = useMemo(() => (only ? all.filter((row) => hasLevel(row, only)) : all), [all, only]);
  const selected = all.find(({ item }) => place.item && refOf(item) === refOf(place.item));

  if (build.targets.length === 0 || all.length === 0) {
    return (
      <>
        <PreviewToolbar />
        {build.targets.length === 0 ? <NoTargets /> : <NothingYet />}
      </>
    );
  }
  return (
    <>
      <PreviewToolbar>
        <fieldset className="chips" aria-label="List only the items with something">
          {LOSSES.map((level) => (
            <Chip
              key={level}
              pressed={level === only}
              title={`List only the items with something ${level}`}
              onClick={() => go({ ...place, only: level === only ? undefined : level }, { replace: true })}
            >
              {build.compiled.notes.filter((note) => levelOf(note) === level).length} {level}
            </Chip>
          ))}
        </fieldset>
      </PreviewToolbar>
      <Split
        endSize={340}
        start={
          rows.length > 0 ? (
            <Matrix
              key={only}
              label="Fidelity"
              noun="Item"
              rows={rows}
              targets={build.targets}
              rowHeight={30}
              nameOf={nameOf}
              faceOf={(cell) => faceOf(cell, only)}
            />
          ) : (
            <Empty icon={CircleCheck} title={`Nothing is ${only}`} />
          )
        }
        end={selected ? <Reasons row={selected} /> : <Overview />}
      />
    </>
  );
}
