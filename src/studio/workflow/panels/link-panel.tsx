import { Trash2 } from 'lucide-react';
import { type ReactNode } from 'react';
import { type Agent, displayName, refOf } from '../../../core/model/items';
import type { Link } from '../../../core/workflow/graph';
import { useAgentOptions } from '../../edit/fields/common';
import { Caption, FieldGroup } from '../../edit/fields/field';
import { Select } from '../../edit/fields/inputs';
import { HandoffControls } from '../../edit/fields/team-fields';
import { NoteList } from '../../preview/note-list';
import { useBuild } from '../../state/use-build';
import { Notice } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Disclosure } from '../../ui/disclosure';
import { Segments } from '../../ui/segments';
import { changeLink } from '../actions';
import { useCanvas } from '../context';
import { LINK_CHOICES } from '../prompts';
import { notesOnLink } from '../tool-view';
import { useCommands } from '../use-commands';
import { AgentLink } from './agent-link';

const LINK_FINDINGS = ['unattended-loop', 'nested-too-deep'];

export function LinkPanel({ link, owner }: { link: Link; owner: Agent }): ReactNode {
  const { scene, selection } = useCanvas();
  const { compiled, targets, problems } = useBuild();
  const { remove } = useCommands();
  const agents = useAgentOptions();
  const handoff = link.type === 'handoff' ? owner.handoffs?.[link.index] : undefined;
  const change = (values: Parameters<typeof changeLink>[2]): void =>
    selection.selectEdge(changeLink(scene, link, values));
  const { view } = scene;
  const isUnattended = link.type === 'subagent' || link.send === true;
  const warnings = problems.filter(
    ({ item, field, code }) =>
      isUnattended && item === refOf(owner) && field === `${link.type}s` && LINK_FINDINGS.includes(code),
  );
  const notes = notesOnLink(view?.notesOf(owner) ?? compiled.notesOn(refOf(owner)), link);

  return (
    <section className="pane" aria-label="Edit the connection">
      <div className="toolbar">
        <fieldset className="grow row" aria-label="Kind of link">
          <Segments value={link.type} options={LINK_CHOICES} onChange={(type) => change({ type })} />
        </fieldset>
        <Button icon={Trash2} onClick={remove}>
          Remove
        </Button>
      </div>
      <div className="scroll">
        <div className="form">
          <p>
            <AgentLink id={link.from} />{' '}
            {handoff ? 'finishes, and passes the conversation on to' : 'stays in charge, and may give tasks to'}{' '}
            <AgentLink id={link.to} />.
          </p>
          {handoff && <HandoffControls agent={owner} handoff={handoff} index={link.index} />}
          {warnings.map(({ message }) => (
            <Notice key={message} tone="warning">
              <strong>{displayName(owner)}:</strong> {message}
            </Notice>
          ))}
          <div className="row">
            <Caption text="From">
              <Select data-first value={link.from} options={agents} onChange={(from) => change({ from })} />
            </Caption>
            {!handoff && (
              <Caption text="To">
                <Select value={link.to} options={agents} onChange={(to) => change({ to })} />
              </Caption>
            )}
          </div>
          <Disclosure summary={view ? `In ${view.target.label}` : 'In each tool'} open={view !== undefined}>
            {(view ? [view.target] : targets).map(({ id, label }) => {
              const own = notes.filter(({ target }) => target === id);
              return (
                <FieldGroup key={id} label={label}>
                  {own.length > 0 ? <NoteList notes={own} /> : <p className="muted">It has no note on this link.</p>}
                </FieldGroup>
              );
            })}
          </Disclosure>
        </div>
      </div>
    </section>
  );
}
