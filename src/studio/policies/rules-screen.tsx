import './policies.css';
import { Link } from '@tanstack/react-router';
import { ArrowLeft, Minus, Plus, Shield, Sparkles } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Enforcement, Layers } from '../../core/compile/types';
import { type Item, refOf } from '../../core/model/items';
import { describeRule } from '../../core/policy/text';
import { POLICIES_PATH } from '../../core/source/paths';
import { createAction } from '../actions/items';
import { ItemPanel } from '../edit/item-panel';
import { isLoud } from '../fidelity/levels';
import { type CellFace, Matrix } from '../fidelity/matrix';
import { CellReasons } from '../fidelity/reasons';
import { type Cell, rowsOf } from '../fidelity/rows';
import { NoTargets } from '../preview/no-targets';
import { linkTo, useGo, usePlace } from '../state/location';
import { useBuild } from '../state/use-build';
import { Badge, Notice } from '../ui/badge';
import { Button, IconButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { Split } from '../ui/split';
import { useNarrow } from '../ui/use-narrow';
import { DefaultsBar } from './defaults-bar';
import { Presets } from './presets';
import { PoliciesToolbar } from './toolbar';
import { DecisionBadge } from './verdict';

const LAYER_MEANINGS: Record<keyof Layers | 'denies', string> = {
  native: "The tool's own permissions hold the rule.",
  guard: 'The guard checks the rule before each call, and logs what it stops.',
  text: 'The instructions state the rule.',
  denies: 'The rule asks for approval. Where this tool cannot ask, the guard denies the call.',
};

function nameOf(item: Item): ReactNode {
  if (item.kind !== 'policies') return null;
  const description = describeRule(item, String) || 'Nothing yet';
  return (
    <span className="rule-name">
      <span className="row">
        <strong className="truncate">{item.id}</strong>
        <DecisionBadge decision={item.decision} />
        {item.agents && <span className="muted small truncate">for {item.agents.join(', ') || 'nobody'}</span>}
      </span>
      <span className="muted small truncate" title={description}>
        {description}
      </span>
    </span>
  );
}

function faceOf({ notes }: Cell, layers: Enforcement | undefined): CellFace {
  const title = notes.map(({ message }) => message).join('\n');
  const enforcers = (['native', 'guard'] as const).filter((layer) => layers?.[layer]);
  const hasGap = notes.some(({ fidelity }) => fidelity === 'widened');
  if (enforcers.length === 0 && !layers?.text && !hasGap) return { content: <Minus />, verdict: 'not there', title };
  const loss = enforcers.length > 0 ? 'in part' : layers?.text ? 'instruction only' : 'not enforced';
  const losses = hasGap || enforcers.length === 0 ? [loss] : [];
  const content = (
    <span className="layers">
      {enforcers.map((layer) => (
        <Badge key={layer} tone={layer === 'native' ? 'success' : 'info'} title={LAYER_MEANINGS[layer]}>
          {layer}
        </Badge>
      ))}
      {layers?.denies && (
        <Badge tone="warning" title={LAYER_MEANINGS.denies}>
          denies
        </Badge>
      )}
      {losses.map((text) => (
        <Badge key={text} tone={notes.some(isLoud) ? 'danger' : 'neutral'}>
          {text}
        </Badge>
      ))}
    </span>
  );
  return { content, verdict: [...enforcers, ...(layers?.denies ? ['denies'] : []), ...losses].join(', '), title };
}

/** Rules against tools, beside the open rule, the open cell or the presets. */
export function RulesScreen(): ReactNode {
  const build = useBuild();
  const { item, tool } = usePlace();
  const isNarrow = useNarrow();
  const { project, targets, compiled, problems } = build;
  const rules = useMemo(() => project.items.filter(({ kind }) => kind === 'policies'), [project]);
  const rows = useMemo(() => rowsOf(build, rules), [build, rules]);
  const row = rows.find((each) => item && refOf(each.item) === refOf(item));
  const cell = row?.cells.find(({ target }) => target.id === tool);
  const isUnreadable = project.unreadable.some(({ kind }) => kind === 'policies');
  const fault = isUnreadable && problems.find(({ file, severity }) => file === POLICIES_PATH && severity === 'error');
  const layersOf = ({ id }: Item, { target }: Cell): Enforcement | undefined =>
    compiled.governance.layers.get(id)?.get(target.id);

  let table = (
    <Matrix
      label="Rules against tools"
      noun="Rule"
      rows={rows}
      targets={targets}
      rowHeight={54}
      nameOf={nameOf}
      faceOf={(each, rule) => faceOf(each, layersOf(rule, each))}
    />
  );
  if (targets.length === 0) table = <NoTargets />;
  else if (rows.length === 0) {
    table = (
      <Empty icon={Shield} title="No rules yet">
        Write a rule once, and every tool is told it and held to it. Start from a preset, or write your own.
      </Empty>
    );
  }
  let panel = <Presets />;
  if (row && cell) panel = <CellPanel item={row.item} cell={cell} layers={layersOf(row.item, cell)} />;
  else if (item && (row || isUnreadable)) panel = <ItemPanel itemKey={item} />;

  return (
    <>
      <PoliciesToolbar>
        {item && (
          <Link className="button" {...linkTo({ screen: 'policies' })}>
            <Sparkles />
            Presets
          </Link>
        )}
        <Button icon={Plus} onClick={createAction('policies').run}>
          New rule
        </Button>
      </PoliciesToolbar>
      <Split
        endSize={isNarrow ? 340 : 400}
        endMin={340}
        start={
          <div className="pane rules">
            {fault && (
              <div className="columns-notice">
                <Notice tone="danger">
                  Line {fault.line} of policies.yaml: {fault.message} The guard stays as it was built until that is
                  mended.{' '}
                  <Link className="link" {...linkTo({ screen: 'autonomy', source: true, line: fault.line })}>
                    Open the source
                  </Link>
                </Notice>
              </div>
            )}
            {table}
            {!isUnreadable && <DefaultsBar />}
          </div>
        }
        end={panel}
      />
    </>
  );
}

function CellPanel({ item, cell, layers }: { item: Item; cell: Cell; layers: Enforcement | undefined }): ReactNode {
  const go = useGo();
  const held = (['text', 'native', 'guard', 'denies'] as const).filter((layer) => layers?.[layer]);
  return (
    <section className="pane" aria-label="Enforcement">
      <div className="toolbar">
        <IconButton icon={ArrowLeft} label="Edit the rule" onClick={() => go({ screen: 'policies', item })} />
        <h2 className="grow truncate">{item.id}</h2>
      </div>
      <div className="scroll reasons">
        <CellReasons item={item} cell={cell} />
        {held.length > 0 && (
          <dl className="terms">
            {held.map((layer) => [
              <dt key={layer}>{layer}</dt>,
              <dd key={`${layer} meaning`}>{LAYER_MEANINGS[layer]}</dd>,
            ])}
          </dl>
        )}
      </div>
    </section>
  );
}
