import { Link } from '@tanstack/react-router';
import { Copy, Group, Trash2 } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { type Agent, findItem } from '../../../core/model/items';
import { count } from '../../../core/words';
import { NoteList } from '../../preview/note-list';
import { linkTo, usePlace } from '../../state/location';
import { useBuild } from '../../state/use-build';
import { Button } from '../../ui/button';
import { Empty } from '../../ui/empty';
import { useCanvas } from '../context';
import { useCommands } from '../use-commands';
import { AbsentPanel } from './absent-panel';
import { LinkPanel } from './link-panel';
import { Overview } from './overview';
import { ReachPanel } from './reach-panel';
import { WalkPanel } from './walk-panel';

const ItemPanel = lazy(async () => ({ default: (await import('../../edit/item-panel')).ItemPanel }));

const TABS = [
  [undefined, 'Details'],
  ['reach', 'Reach'],
  ['walk', 'Walk through'],
] as const;

/** The panel for what is selected. */
export function Subject(): ReactNode {
  const { scene, selection } = useCanvas();
  const { project } = useBuild();
  const { item } = usePlace();
  const link = scene.whole.links.find(({ id }) => id === selection.edge);
  const owner = link && scene.team.get(link.from);
  if (link && owner) return <LinkPanel key={link.id} link={link} owner={owner} />;
  const amount = selection.nodes.filter((id) => scene.positions.has(id)).length;
  if (amount > 1) return <Several amount={amount} />;
  const member = item?.kind === 'agents' ? scene.whole.members.find(({ id }) => id === item.id) : undefined;
  if (member?.status === 'agent') return <AgentPanel agent={member.agent} />;
  if (member && member.status !== 'unreadable') return <AbsentPanel key={member.id} member={member} />;
  return item && (member ?? findItem(project, item)) ? <ItemPanel itemKey={item} /> : <Overview />;
}

function Several({ amount }: { amount: number }): ReactNode {
  const { duplicate, remove } = useCommands();
  const actions = (
    <>
      {duplicate && (
        <Button icon={Copy} onClick={duplicate}>
          Duplicate
        </Button>
      )}
      <Button icon={Trash2} onClick={remove}>
        Delete
      </Button>
    </>
  );
  return (
    <Empty icon={Group} title={`${count(amount, 'agent')} selected`} actions={actions}>
      Drag or nudge them together. Copy and paste keeps the links between them, in this project or another.
    </Empty>
  );
}

function AgentPanel({ agent }: { agent: Agent }): ReactNode {
  const place = usePlace();
  const { view } = useCanvas().scene;
  const panel = TABS.find(([name]) => name === place.panel)?.[0];
  const notes = view?.notesOf(agent) ?? [];
  return (
    <>
      <nav className="tabs panel-tabs" aria-label="Agent" data-canvas-keys>
        {TABS.map(([name, label]) => (
          <Link key={label} {...linkTo({ ...place, panel: name, steps: undefined })} data-current={name === panel}>
            {label}
          </Link>
        ))}
      </nav>
      {panel === 'reach' && <ReachPanel agent={agent} />}
      {panel === 'walk' && <WalkPanel agent={agent} />}
      {!panel && view && notes.length > 0 && (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it
        <section className="tool-notes stack" aria-label={`In ${view.target.label}`} tabIndex={0}>
          <h2>In {view.target.label}</h2>
          <NoteList notes={notes} />
        </section>
      )}
      {!panel && place.item && <ItemPanel itemKey={place.item} />}
    </>
  );
}
