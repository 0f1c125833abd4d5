// The dialogs that a key opens, and that are typed into at once. Each takes keys while its code downloads.
import { type ReactNode, useState } from 'react';
import { KIND_NOUNS } from '../../core/model/items';
import { OPEN_PALETTE, SEARCH_TEXT } from '../actions/studio';
import type { OpenDialog } from '../state/overlays';
import { definePart, usePart } from '../ui/part';
import { NOTHING_TYPED, TypeAhead } from '../ui/type-ahead';

const PALETTE = definePart(() => import('../palette/palette'));
const NAME_DIALOGS = definePart(() => import('../edit/name-dialogs'));

type Opened<Type extends OpenDialog['type']> = Extract<OpenDialog, { type: Type }>;

export function QuickPalette({ onlyText }: Opened<'palette'>): ReactNode {
  const code = usePart(PALETTE);
  const [typed, setTyped] = useState(NOTHING_TYPED);
  if (code) return <code.Palette onlyText={onlyText} typed={typed} />;
  return <TypeAhead title={(onlyText ? SEARCH_TEXT : OPEN_PALETTE).label} typed={typed} onChange={setTyped} />;
}

export function QuickCreate({ kind }: Opened<'create'>): ReactNode {
  const code = usePart(NAME_DIALOGS);
  const [typed, setTyped] = useState(NOTHING_TYPED);
  if (code) return <code.CreateDialog kind={kind} typed={typed} />;
  return <TypeAhead title={`New ${KIND_NOUNS[kind]}`} typed={typed} onChange={setTyped} />;
}

export function QuickRename({ item }: Opened<'rename'>): ReactNode {
  const code = usePart(NAME_DIALOGS);
  const [typed, setTyped] = useState(NOTHING_TYPED);
  if (code) return <code.RenameDialog item={item} typed={typed} />;
  return <TypeAhead title={`Rename ${item.id}`} typed={typed} onChange={setTyped} />;
}
