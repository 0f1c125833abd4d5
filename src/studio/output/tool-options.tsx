import { Fragment, type ReactNode } from 'react';
import { CONVENTION_PARTS, type Convention, type Mode } from '../../core/model/output-schema';
import { mainFileFault } from '../../core/output/places';
import { usualMainFile } from '../../core/output/shape';
import type { Target } from '../../core/targets/types';
import { own } from '../../core/values';
import { FieldGroup } from '../edit/fields/field';
import { useBuild } from '../state/use-build';
import { ChoiceOption, PathOption } from './controls';
import { setOption, useSettings } from './settings';

const MODE_INFO: Record<Mode, { label: string; hint: string }> = {
  full: { label: 'Everything', hint: 'Instructions, agents, skills, commands, servers, hooks and permissions.' },
  scoped: { label: 'Main file and scoped rules', hint: 'Instructions only. Policies are stated, and not enforced.' },
  single: { label: 'One file', hint: 'Scoped instructions join the main file. Policies are stated, and not enforced.' },
  legacy: { label: 'One legacy file', hint: "As one file, at the tool's older path." },
};

const STYLES = [
  ['markdown', 'Markdown headings'],
  ['xml', 'XML tags'],
  ['custom', 'A custom convention'],
] as const;

const PART_INFO: Record<keyof Convention, { label: string; before: string; after: string }> = {
  name: { label: 'Section name', before: '[', after: ']' },
  content: { label: 'Content', before: 'BEGIN {tag}', after: 'END {tag}' },
  list: { label: 'List', before: '<ul>', after: '</ul>' },
  item: { label: 'List item', before: '{marker} ', after: ';' },
  code: { label: 'Code fence', before: '~~~{language}', after: '~~~' },
};

export function ToolOptions({ target }: { target: Target }): ReactNode {
  const at = ['targets', target.id];
  const { options, outputs } = useBuild().compiled;
  const { mode = 'full', sections } = own(options.targets, target.id) ?? {};
  const current = [...outputs.values()].find(({ parts, target: owner }) => parts && owner === target.id)?.path;
  const hasConvention = own(useSettings().targets, target.id)?.convention !== undefined;
  const modes = Object.entries(MODE_INFO).filter(([each]) => each !== 'legacy' || target.legacyFile);
  return (
    <>
      <div className="field-pair">
        <ChoiceOption
          at={[...at, 'mode']}
          label="Files"
          usual="full"
          choices={modes.map(([each, { label }]) => [each, label])}
          hint={MODE_INFO[mode].hint}
        />
        <PathOption
          at={[...at, 'mainFile']}
          label="Main file"
          usual={current ?? usualMainFile(target, mode)}
          faultOf={mainFileFault}
          hint="Holds the instructions that always load."
        />
      </div>
      <ChoiceOption
        at={[...at, 'sections']}
        label="Sections"
        usual={hasConvention ? 'custom' : 'markdown'}
        choices={STYLES}
      />
      {sections === 'custom' && <ConventionTable id={target.id} />}
    </>
  );
}

function ConventionTable({ id }: { id: string }): ReactNode {
  const convention = own(useSettings().targets, id)?.convention;
  return (
    <FieldGroup label="Convention" hint="A row that is left empty stays Markdown. The grey text only shows examples.">
      <div className="convention">
        <span />
        <span className="muted small">Before</span>
        <span className="muted small">After</span>
        {CONVENTION_PARTS.map((part) => (
          <Fragment key={part}>
            <span>{PART_INFO[part].label}</span>
            {(['before', 'after'] as const).map((side) => (
              <textarea
                key={side}
                className="input code"
                rows={1}
                spellCheck={false}
                aria-label={`${PART_INFO[part].label}: ${side}`}
                placeholder={PART_INFO[part][side]}
                value={convention?.[part]?.[side] ?? ''}
                onChange={({ target }) =>
                  setOption(['targets', id, 'convention', part, side], target.value || undefined, true)
                }
              />
            ))}
          </Fragment>
        ))}
      </div>
    </FieldGroup>
  );
}
