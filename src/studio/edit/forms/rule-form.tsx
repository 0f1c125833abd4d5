import {
  Asterisk,
  Eye,
  Globe,
  ListChecks,
  type LucideIcon,
  MessageSquare,
  Pencil,
  Plug,
  Plus,
  Regex,
  Terminal,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { idsOf, type PolicyRule } from '../../../core/model/items';
import { DECISIONS, type Decision } from '../../../core/model/list-schemas';
import { RULE_FIELDS, type RuleField } from '../../../core/model/policy-schemas';
import { RESTRICTIVE_FIELDS } from '../../../core/policy/permission';
import { unique, unlessEmpty } from '../../../core/values';
import { useBuild } from '../../state/use-build';
import { Button } from '../../ui/button';
import { capitalize } from '../../ui/format';
import { Menu } from '../../ui/menu';
import { Segments } from '../../ui/segments';
import { setFields } from '../actions';
import { TextField } from '../fields/common';
import { Field, FieldGroup } from '../fields/field';
import { TokenInput } from '../fields/inputs';
import { RULE_FIELD_LABELS, RuleSubject } from '../fields/rule-subjects';

const EFFECTS: Record<Decision, string> = {
  allow: 'Agents do this without asking, unless another rule is stricter.',
  ask: 'A person approves this each time. A tool that cannot ask denies it.',
  deny: 'Agents may not do this, whatever the other rules say.',
};

const ICONS: Record<RuleField, LucideIcon> = {
  shell: Terminal,
  shellRegex: Regex,
  read: Eye,
  edit: Pencil,
  web: Globe,
  mcp: Plug,
  prompt: MessageSquare,
  default: Asterisk,
  check: ListChecks,
};

export function RuleForm({ rule }: { rule: PolicyRule }): ReactNode {
  const agents = idsOf(useBuild().project, 'agents');
  const filled = RULE_FIELDS.filter((field) => rule[field]?.length);
  // A field stays while its text is being replaced.
  const [opened, setOpened] = useState<RuleField[]>(filled.length > 0 ? filled : ['shell']);
  const shown = unique([...opened, ...filled]);
  if (shown.length > opened.length) setOpened(shown);
  const addable = RULE_FIELDS.filter(
    (field) => !shown.includes(field) && !(rule.decision === 'allow' && RESTRICTIVE_FIELDS.includes(field)),
  );
  return (
    <>
      <FieldGroup label="Decision" name="decision" hint={EFFECTS[rule.decision]}>
        <Segments
          value={rule.decision}
          options={DECISIONS.map((decision) => [decision, capitalize(decision)])}
          onChange={(decision) => setFields(rule, { decision })}
        />
      </FieldGroup>
      {shown.map((field) => (
        <RuleSubject key={field} rule={rule} field={field} />
      ))}
      {addable.length > 0 && (
        <div>
          <Menu
            align="start"
            actions={addable.map((field) => ({
              label: RULE_FIELD_LABELS[field],
              icon: ICONS[field],
              run: () => setOpened([...shown, field]),
            }))}
          >
            <Button icon={Plus}>Also cover</Button>
          </Menu>
        </div>
      )}
      <Field
        label="Only for these agents"
        name="agents"
        hint={!rule.agents && 'With none named, it holds for everyone.'}
      >
        {(id) => (
          <TokenInput
            id={id}
            placeholder="Add an agent…"
            values={rule.agents ?? []}
            suggestions={agents}
            onChange={(values) => setFields(rule, { agents: unlessEmpty(values) })}
          />
        )}
      </Field>
      <TextField item={rule} name="reason" label="Reason" placeholder="Why. The agent is told." multiline />
      {(rule.decision !== 'allow' || rule.instead) && (
        <TextField
          item={rule}
          name="instead"
          label="What to do instead"
          placeholder="such as: Put your findings in REVIEW.md."
          hint="A refusal tells the agent this, so that its work still reaches a person."
          multiline
        />
      )}
    </>
  );
}
