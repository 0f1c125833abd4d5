import './lint.css';
import { Link } from '@tanstack/react-router';
import { WandSparkles, X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { isSafelyFixable } from '../../core/lint/fix';
import { type Problem, SEVERITIES, type Severity } from '../../core/problem';
import { compareText } from '../../core/values';
import { count } from '../../core/words';
import { linkTo, placeOfProblem } from '../state/location';
import { openDialog, showProblems, toggleProblems, useOverlays } from '../state/overlays';
import { useBuild } from '../state/use-build';
import { Button, IconButton } from '../ui/button';
import { FilterInput } from '../ui/filter-input';
import { Segments } from '../ui/segments';
import { useVisibleRows } from '../ui/use-visible-rows';
import { Remedies, RuleCode, SeverityIcon } from './finding';

const ROW_HEIGHT = 28;
const NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'remark' };

function byUrgency(a: Problem, b: Problem): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || compareText(a.file, b.file) || a.line - b.line
  );
}

export default function ProblemsPanel(): ReactNode {
  const { problems } = useBuild();
  const [only, setOnly] = useState<Severity | 'all'>('all');
  const filter = useOverlays((state) => state.problemFilter ?? '');
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { start, end } = useVisibleRows(scroller, ROW_HEIGHT);
  const shown = useMemo(() => {
    const wanted = filter.trim().toLowerCase();
    return problems
      .filter(({ severity }) => only === 'all' || severity === only)
      .filter(({ code, file, message }) => `${code} ${file} ${message}`.toLowerCase().includes(wanted))
      .toSorted(byUrgency);
  }, [problems, only, filter]);
  const fixable = problems.filter(isSafelyFixable).length;
  const levels = SEVERITIES.map(
    (level) => [level, count(problems.filter(({ severity }) => severity === level).length, NOUNS[level])] as const,
  );

  return (
    <section className="problems" aria-label="Problems">
      <header className="row">
        <Segments value={only} options={[['all', 'All'], ...levels]} onChange={setOnly} />
        <FilterInput
          label="Filter problems"
          placeholder="Filter by text, file or rule"
          value={filter}
          onChange={showProblems}
        />
        <span className="grow" />
        {fixable > 0 && (
          <Button icon={WandSparkles} onClick={() => openDialog({ type: 'fix' })}>
            Fix {fixable}…
          </Button>
        )}
        <Link className="button" {...linkTo({ screen: 'lint' })}>
          Rules
        </Link>
        <IconButton icon={X} label="Hide the problems" onClick={toggleProblems} />
      </header>
      <div ref={setScroller} className="problem-rows">
        {shown.length === 0 && (
          <p className="sidebar-hint">{problems.length === 0 ? 'No problems.' : 'No problem matches.'}</p>
        )}
        <ul style={{ height: shown.length * ROW_HEIGHT, paddingTop: start * ROW_HEIGHT }}>
          {shown.slice(start, end).map((problem, index) => (
            <li key={start + index} className="list-row">
              <SeverityIcon severity={problem.severity} />
              <Link className="problem-link grow" title={problem.message} {...linkTo(placeOfProblem(problem))}>
                <span className="grow truncate">{problem.message}</span>
                <code className="muted truncate">
                  {problem.file.replace(/^\.troupe\//, '')}:{problem.line}
                </code>
              </Link>
              <span className="problem-code truncate">
                <RuleCode code={problem.code} />
              </span>
              <span className="problem-remedies small">
                <Remedies problem={problem} />
              </span>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
