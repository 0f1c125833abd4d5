import { Link as RouterLink } from '@tanstack/react-router';
import { SearchX, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Agent, displayName, refOf } from '../../core/model/items';
import { unique } from '../../core/values';
import { listSome } from '../../core/words';
import type { Graph, Link } from '../../core/workflow/graph';
import { createMissing } from '../edit/actions';
import { FieldGroup } from '../edit/fields/field';
import { HandoffControls } from '../edit/fields/team-fields';
import { ItemPanel } from '../edit/item-panel';
import { NoteList } from '../preview/note-list';
import { linkTo, useGo, usePlace } from '../state/location';
import { useBuild } from '../state/store';
import { Button } from '../ui/button';
import { Empty } from '../ui/empty';
import { Overview } from './overview';
import { agentIn, deleteLink } from './selection';

export function Inspector({ graph }: { graph: Graph }): ReactNode {
  const { item, edge } = usePlace();
  const link = graph.links.find(({ id }) => id === edge);
  const owner = agentIn(graph, link?.from);
  if (link && owner) return <LinkPanel key={link.id} link={link} owner={owner} next={agentIn(graph, link.to)} />;
  const status = graph.members.find(({ id }) => id === item?.id)?.status;
  if (item && status === 'missing') {
    const create = <Button onClick={() => createMissing(item.id)}>Create {item.id}</Button>;
    const callers = unique(graph.links.filter(({ to }) => to === item.id).map(({ from }) => from));
    return (
      <Empty icon={SearchX} title={`There is no agent “${item.id}”`} actions={create}>
        It is named by {listSome(callers)}. Create it, or select the line to it and remove that.
      </Empty>
    );
  }
  return item && (status === 'agent' || status === 'unreadable') ? (
    <ItemPanel itemKey={item} />
  ) : (
    <Overview graph={graph} />
  );
}

function LinkPanel({ link, owner, next }: { link: Link; owner: Agent; next: Agent | undefined }): ReactNode {
  const { compiled, targets } = useBuild();
  const go = useGo();
  const handoff = link.type === 'handoff' ? owner.handoffs?.[link.index] : undefined;
  const notes = compiled.notes.filter(({ item, field }) => item === refOf(owner) && field === `${link.type}s`);
  const name = (agent: Agent | undefined): ReactNode =>
    agent ? (
      <RouterLink className="link" {...linkTo({ screen: 'workflow', item: agent })}>
        {displayName(agent)}
      </RouterLink>
    ) : (
      <strong>{link.to}</strong>
    );
  const remove = (): void => {
    go({ screen: 'workflow' });
    deleteLink(owner, link);
  };

  return (
    <section className="pane" aria-label="Edit the connection">
      <div className="toolbar">
        <h2 className="grow">{handoff ? 'Handoff' : 'Subagent'}</h2>
        <Button icon={Trash2} onClick={remove}>
          Remove
        </Button>
      </div>
      <div className="scroll">
        <div className="form">
          <p>
            {name(owner)}{' '}
            {handoff ? 'finishes, and passes the conversation on to' : 'stays in charge, and may give tasks to'}{' '}
            {name(next)}.
          </p>
          {handoff && <HandoffControls agent={owner} handoff={handoff} index={link.index} />}
          {targets.map(({ id, label }) => {
            const own = notes.filter(({ target }) => target === id);
            return (
              own.length > 0 && (
                <FieldGroup key={id} label={label}>
                  <NoteList notes={own} />
                </FieldGroup>
              )
            );
          })}
        </div>
      </div>
    </section>
  );
}
