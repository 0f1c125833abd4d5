import { useEffect, useRef } from 'react';
import { findItem, type ItemKey, isListKind } from '../../core/model/items';
import { useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';

/** An entry's id is part of its text, so typing can rename it. The screen then follows it to its new address. */
export function useRenamedEntry(item: ItemKey): void {
  const { project } = useBuild();
  const place = usePlace();
  const go = useGo();
  const lastSeenIn = useRef(project);
  useEffect(() => {
    if (findItem(project, item)) lastSeenIn.current = project;
    else if (isListKind(item.kind) && place.source && findItem(lastSeenIn.current, item)) {
      const [arrived, another] = project.items.filter(
        (other) => other.kind === item.kind && !findItem(lastSeenIn.current, other),
      );
      if (arrived && !another) go({ ...place, item: arrived, line: undefined }, { replace: true });
    }
  }, [project, item, place, go]);
}
