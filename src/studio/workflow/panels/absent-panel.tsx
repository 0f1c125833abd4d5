import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { TARGETS } from '../../../core/targets';
import { unique } from '../../../core/values';
import { listSome, listWords, nearMatch } from '../../../core/words';
import type { Member } from '../../../core/workflow/graph';
import { useAgentOptions } from '../../edit/fields/common';
import { Field } from '../../edit/fields/field';
import { Select } from '../../edit/fields/inputs';
import { createMissing } from '../../edit/rename';
import { useBuild } from '../../state/use-build';
import { Notice } from '../../ui/badge';
import { Button, LinkButton } from '../../ui/button';
import { redirect } from '../actions';
import { useCanvas } from '../context';
import { useCommands } from '../use-commands';

/** An agent that others name and the project does not have, with the ways to mend that. */
export function AbsentPanel({ member: { id, status } }: { member: Member }): ReactNode {
  const { scene, selection } = useCanvas();
  const { targets } = useBuild();
  const { remove } = useCommands();
  const agents = useAgentOptions();
  const links = scene.whole.links.filter(({ to }) => to === id);
  const labels = (tools: typeof targets, has: boolean): string[] =>
    tools.filter(({ builtInAgents }) => builtInAgents.includes(id) === has).map(({ label }) => label);
  const lacking = labels(targets, false);
  const meant = status === 'missing' ? nearMatch(id, scene.team.keys()) : undefined;
  function replaceWith(to: string): void {
    redirect(scene, links, to);
    selection.select([to]);
  }
  return (
    <section className="pane" aria-label="An agent that is not in the project">
      <div className="toolbar">
        <h2 className="truncate">{id}</h2>
      </div>
      <div className="form">
        {status === 'missing' ? (
          <Notice tone="danger">
            There is no agent “{id}”.{' '}
            {meant && <LinkButton onClick={() => replaceWith(meant)}>Use {meant} in its place</LinkButton>}
          </Notice>
        ) : (
          <Notice tone={lacking.length > 0 ? 'warning' : 'info'}>
            It is built into {listWords(labels(TARGETS, true))}.{' '}
            {lacking.length > 0 && `In ${listWords(lacking)} the links to it lead nowhere.`}
          </Notice>
        )}
        <p className="muted">It is named by {listSome(unique(links.map(({ from }) => from)))}.</p>
        <Field label="Point those links at another agent">
          {(field) => (
            <Select id={field} data-first value="" options={[['', 'Choose one…'], ...agents]} onChange={replaceWith} />
          )}
        </Field>
        <div className="row wrapping">
          <Button icon={Plus} onClick={() => createMissing(id)}>
            {status === 'missing' ? 'Create this agent' : 'Make your own of this name'}
          </Button>
          <Button icon={Trash2} onClick={remove}>
            Remove the links
          </Button>
        </div>
      </div>
    </section>
  );
}
