import './lint.css';
import { Link } from '@tanstack/react-router';
import { CircleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type LintSettings, levelOf, presetLevel } from '../../core/lint/levels';
import { RULES } from '../../core/lint/registry';
import type { Level, Rule } from '../../core/lint/rule';
import type { Item } from '../../core/model/items';
import { LEVELS } from '../../core/model/schema';
import type { Problem } from '../../core/problem';
import { CONFIG_PATH } from '../../core/source/paths';
import { groupBy, own } from '../../core/values';
import { count } from '../../core/words';
import { Select } from '../edit/fields/inputs';
import { linkTo, usePlace } from '../state/location';
import { showProblems } from '../state/overlays';
import { useBuild } from '../state/use-build';
import { Badge, SEVERITY_TONES } from '../ui/badge';
import { LinkButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { FilterInput } from '../ui/filter-input';
import { Segments } from '../ui/segments';
import { setLint } from './actions';
import { Suppression } from './suppressions';

const LEVEL_WORDS: Record<Level, string> = { error: 'Error', warning: 'Warning', info: 'Remark', off: 'Off' };
const PRESET_HINTS = {
  recommended: 'What will not load, will not work or is unsafe, and what is most likely a slip.',
  strict: 'Adds the conventions for writing agents and skills.',
};

export function LintScreen(): ReactNode {
  const { project, problems } = useBuild();
  const [filter, setFilter] = useState('');
  const { config, items } = project;
  if (!config) {
    const action = (
      <Link className="button" {...linkTo({ screen: 'settings', source: true })}>
        Open {CONFIG_PATH}
      </Link>
    );
    return <Empty icon={CircleAlert} title="The rules need settings that parse" actions={action} />;
  }

  const preset = config.lint?.preset ?? 'recommended';
  const found = groupBy(problems, ({ code }) => code);
  const suppressing = items.filter(({ suppress }) => suppress);
  const wanted = filter.trim().toLowerCase();
  const shown = RULES.filter(({ code, about, consequence }) =>
    `${code} ${about} ${consequence}`.toLowerCase().includes(wanted),
  );
  return (
    <section className="pane" aria-label="Lint rules">
      <div className="toolbar">
        <h2 className="grow">Lint rules</h2>
        <FilterInput label="Filter rules" className="rule-filter" value={filter} onChange={setFilter} />
      </div>
      <div className="scroll">
        <div className="lint-rules">
          <div className="row">
            <Segments
              value={preset}
              options={[
                ['recommended', 'Recommended'],
                ['strict', 'Strict'],
              ]}
              onChange={(next) => setLint(['preset'], next === 'recommended' ? undefined : next)}
            />
            <p className="muted grow">{PRESET_HINTS[preset]}</p>
          </div>
          {shown.length === 0 && <p className="muted">No rule matches.</p>}
          <ul>
            {shown.map((rule) => (
              <RuleRow
                key={rule.code}
                rule={rule}
                settings={config.lint}
                found={found.get(rule.code) ?? []}
                excused={suppressing.filter(({ suppress }) => own(suppress, rule.code) !== undefined)}
              />
            ))}
          </ul>
        </div>
      </div>
    </section>
  );
}

interface RuleRowProps {
  rule: Rule;
  settings: LintSettings | undefined;
  found: readonly Problem[];
  excused: readonly Item[];
}

function showRow(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'center' });
}

function RuleRow({ rule, settings, found, excused }: RuleRowProps): ReactNode {
  const { code, about, consequence, fixes } = rule;
  const isSought = usePlace().rule === code;
  const level = levelOf(rule, settings);
  const usual = presetLevel(rule, settings?.preset);
  const options = LEVELS.map((each) => [each, `${LEVEL_WORDS[each]}${each === usual ? ' (preset)' : ''}`] as const);
  return (
    <li ref={isSought ? showRow : undefined} data-current={isSought} data-off={level === 'off'}>
      <div className="grow">
        <div className="row">
          <code>{code}</code>
          {level !== 'off' && found.length > 0 && (
            <LinkButton onClick={() => showProblems(code)}>
              <Badge tone={SEVERITY_TONES[level]}>{count(found.length, 'finding')}</Badge>
            </LinkButton>
          )}
          {fixes !== undefined && <Badge title={fixes}>has a fix</Badge>}
        </div>
        <p>
          {withCode(about)} <span className="muted">{withCode(consequence)}</span>
        </p>
        {excused.map((item) => (
          <Suppression key={`${item.kind}/${item.id}`} item={item} code={code} names="item" />
        ))}
      </div>
      <Select
        aria-label={`Severity of ${code}`}
        value={level}
        options={options}
        onChange={(next) => setLint(['rules', code], next === usual ? undefined : next)}
      />
    </li>
  );
}

function withCode(text: string): ReactNode {
  return text.split('`').map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}
