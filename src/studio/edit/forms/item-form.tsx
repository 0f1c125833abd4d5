import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import { type Item, refOf } from '../../../core/model/items';
import { basename } from '../../../core/paths';
import type { Problem } from '../../../core/problem';
import { isSourcePath } from '../../../core/source/paths';
import { fieldOrder } from '../../../core/source/print';
import { Finding } from '../../lint/finding';
import { Suppression } from '../../lint/suppressions';
import { useBuild } from '../../state/use-build';
import { Loading } from '../../ui/empty';
import { FieldGroup, FormContext } from '../fields/field';
import { ToolSettings } from '../fields/tool-settings';
import { fieldOverrides } from '../overrides';
import { AgentForm } from './agent-form';
import { CommandForm } from './command-form';
import { HookForm } from './hook-form';
import { IgnoreForm } from './ignore-form';
import { InstructionForm } from './instruction-form';
import { RuleForm } from './rule-form';
import { ServerForm } from './server-form';

const SkillForm = lazy(() => import('../../skills/skill-form'));

/** The problems of any other field stand above the form. */
function hasControl({ kind }: Item, field: string): boolean {
  const without = ['id', 'accepted', 'suppress', 'unset', ...(kind === 'skills' ? ['name'] : [])];
  return field === 'body' || (fieldOrder(kind).includes(field) && !without.includes(field));
}

/** A secret is reported in each file that holds it. The form's own warning, on the field, stands for them all. */
const isEcho = ({ code, file }: Problem): boolean => code === 'literal-secret' && !isSourcePath(file);

export function ItemForm({ item }: { item: Item }): ReactNode {
  const { project, problems } = useBuild();
  const facts = useMemo(
    () => ({
      item,
      problems: problems.filter((problem) => problem.item === refOf(item) && !isEcho(problem)),
      overrides: fieldOverrides(item, project),
    }),
    [item, project, problems],
  );
  const general = facts.problems.filter(({ field = '' }) => !hasControl(item, field));
  return (
    <FormContext value={facts}>
      <div className="scroll">
        <div className="form">
          {general.length > 0 && (
            <div className="findings">
              {general.map((problem, index) => (
                <Finding key={index} problem={problem} place={`${basename(problem.file)}:${problem.line}`} />
              ))}
            </div>
          )}
          <Suspense fallback={<Loading>Loading the form…</Loading>}>
            <KindForm item={item} />
            <ToolSettings item={item} />
          </Suspense>
          {item.suppress && (
            <FieldGroup label="Suppressed rules">
              {Object.keys(item.suppress).map((code) => (
                <Suppression key={code} item={item} code={code} names="rule" />
              ))}
            </FieldGroup>
          )}
        </div>
      </div>
    </FormContext>
  );
}

function KindForm({ item }: { item: Item }): ReactNode {
  switch (item.kind) {
    case 'agents':
      return <AgentForm agent={item} />;
    case 'skills':
      return <SkillForm skill={item} />;
    case 'instructions':
      return <InstructionForm instruction={item} />;
    case 'commands':
      return <CommandForm command={item} />;
    case 'mcp':
      return <ServerForm server={item} />;
    case 'hooks':
      return <HookForm hook={item} />;
    case 'policies':
      return <RuleForm rule={item} />;
    case 'ignore':
      return <IgnoreForm list={item} />;
  }
}
