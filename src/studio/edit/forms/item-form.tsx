import { type ReactNode, useMemo } from 'react';
import { type Item, refOf } from '../../../core/model/items';
import { fieldOrder } from '../../../core/source/print';
import { useBuild } from '../../state/store';
import { Notice, SEVERITY_TONES } from '../../ui/badge';
import { FormContext } from '../fields/field';
import { ToolSettings } from '../fields/tool-settings';
import { fieldOverrides } from '../overrides';
import { AgentForm } from './agent-form';
import { CommandForm } from './command-form';
import { InstructionForm } from './instruction-form';
import { SkillForm } from './skill-form';

export function ItemForm({ item }: { item: Item }): ReactNode {
  const { project, problems } = useBuild();
  const facts = useMemo(
    () => ({
      item,
      problems: problems.filter((problem) => problem.item === refOf(item)),
      overrides: fieldOverrides(item, project),
    }),
    [item, project, problems],
  );
  const general = facts.problems.filter(({ field }) => !fieldOrder(item.kind).includes(field ?? ''));
  return (
    <FormContext value={facts}>
      <div className="scroll">
        <div className="form">
          {general.map(({ severity, file, line, message }, index) => (
            <Notice key={index} tone={SEVERITY_TONES[severity]}>
              {message} <code className="muted">{`${file}:${line}`}</code>
            </Notice>
          ))}
          {item.kind === 'agents' && <AgentForm agent={item} />}
          {item.kind === 'skills' && <SkillForm skill={item} />}
          {item.kind === 'instructions' && <InstructionForm instruction={item} />}
          {item.kind === 'commands' && <CommandForm command={item} />}
          <ToolSettings item={item} />
        </div>
      </div>
    </FormContext>
  );
}
