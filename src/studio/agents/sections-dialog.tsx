import './agents.css';
import { ListPlus } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { headingOf, SECTIONS, textOfSections, withSections } from '../../core/authoring/sections';
import { type Agent, displayName, type ItemKey } from '../../core/model/items';
import { count } from '../../core/words';
import { Markdown } from '../markdown/markdown';
import { closeDialog, showToast } from '../state/overlays';
import { edit } from '../state/store';
import { useBuild } from '../state/use-build';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Empty } from '../ui/empty';
import { useAgent } from './use-agent';

export default function SectionsDialog({ item }: { item: ItemKey }): ReactNode {
  const agent = useAgent(item);
  return agent && <Choice agent={agent} />;
}

function Choice({ agent }: { agent: Agent }): ReactNode {
  const { project } = useBuild();
  const offers = SECTIONS.map((section) => {
    const heading = headingOf(section, agent.body);
    return { ...section, obstacle: heading ? `The prompt has it, under “${heading}”.` : section.objection?.(agent) };
  });
  const open = offers.filter(({ obstacle }) => obstacle === undefined).map(({ id }) => id);
  const [ticked, setTicked] = useState(open.slice(0, 1));
  const chosen = open.filter((id) => ticked.includes(id));
  const amount = count(chosen.length, 'section');

  const layout = useRef<HTMLDivElement>(null);
  const place = chosen.indexOf(ticked.at(-1) ?? '');
  // The text is rendered a moment later, and a section that was just ticked may lie below the fold.
  useEffect(() => {
    const preview = layout.current;
    const reveal = (): void =>
      preview?.querySelectorAll('[data-heading="2"]')[place]?.scrollIntoView({ block: 'start' });
    const observer = new MutationObserver(reveal);
    if (preview) observer.observe(preview, { childList: true, characterData: true, subtree: true });
    return () => observer.disconnect();
  }, [place]);

  function insert(): void {
    edit(
      { type: 'setBody', item: agent, body: withSections(chosen, agent, project) },
      { label: `inserting ${amount}` },
    );
    closeDialog();
    showToast({ message: `Added ${amount} to the end of the prompt`, undoable: true });
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button primary disabled={chosen.length === 0} onClick={insert}>
        {chosen.length > 1 ? `Insert ${amount}` : 'Insert'}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title={`Insert sections into ${displayName(agent)}`}
      description="Each is written from this agent's tools, subagents and handoffs. After that it is your text to edit."
      footer={footer}
    >
      <div ref={layout} className="section-choice">
        <fieldset className="stack" aria-label="Sections">
          {offers.map(({ id, title, purpose, obstacle }) => (
            <label key={id} className="checkbox">
              <input
                type="checkbox"
                disabled={obstacle !== undefined}
                checked={chosen.includes(id)}
                onChange={({ target }) =>
                  setTicked(target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))
                }
              />
              <span>
                {title} <small className="muted small">{obstacle ?? purpose}</small>
              </span>
            </label>
          ))}
        </fieldset>
        {chosen.length > 0 ? (
          <Markdown className="dialog-preview" label="What is inserted" text={textOfSections(chosen, agent, project)} />
        ) : (
          <div className="dialog-preview">
            <Empty icon={ListPlus} title={open.length > 0 ? 'Choose a section' : 'There is nothing to add'}>
              {open.length > 0
                ? 'Its text is shown here first.'
                : 'To have one written afresh, delete it from the prompt.'}
            </Empty>
          </div>
        )}
      </div>
    </Dialog>
  );
}
