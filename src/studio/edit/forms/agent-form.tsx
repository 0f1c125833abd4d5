import type { ReactNode } from 'react';
import type { Agent } from '../../../core/model/items';
import { BodyField, InvocationField, ModelField, Naming } from '../fields/common';
import { ExamplesField } from '../fields/examples-field';
import { HandoffsField, SkillsField, SubagentsField } from '../fields/team-fields';
import { ToolsField } from '../fields/tools-field';

export function AgentForm({ agent }: { agent: Agent }): ReactNode {
  return (
    <>
      <Naming item={agent} purpose="What it does, and when to use it" />
      <ToolsField item={agent} />
      <div className="field-pair">
        <ModelField item={agent} />
        <InvocationField item={agent} />
      </div>
      <BodyField item={agent} label="Prompt" placeholder="Who it is, how it works, and what it hands back" />
      <SkillsField agent={agent} />
      <SubagentsField agent={agent} />
      <HandoffsField agent={agent} />
      <ExamplesField item={agent} />
    </>
  );
}
