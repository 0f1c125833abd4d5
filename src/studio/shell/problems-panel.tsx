import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Problem } from '../../core/problem';
import { CONFIG_PATH, itemAt } from '../../core/source/paths';
import { linkTo, type Place } from '../state/location';
import { useBuild } from '../state/store';
import { SEVERITY_TONES, TONE_ICONS } from '../ui/badge';

export function placeOfProblem({ file, line }: Problem): Place {
  if (file === CONFIG_PATH) return { screen: 'settings', source: true, line };
  const item = itemAt(file);
  return item ? { screen: 'edit', item, source: true, line } : { screen: 'files', file, line };
}

export function ProblemsPanel(): ReactNode {
  const { problems } = useBuild();
  const sorted = problems.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return (
    <section className="problems" aria-label="Problems">
      {sorted.length === 0 && <p className="sidebar-hint">No problems.</p>}
      {sorted.map((problem, index) => {
        const tone = SEVERITY_TONES[problem.severity];
        const Icon = TONE_ICONS[tone];
        return (
          <Link
            key={index}
            className="list-row"
            data-tone={tone}
            title={problem.message}
            {...linkTo(placeOfProblem(problem))}
          >
            <Icon />
            <span className="grow truncate">{problem.message}</span>
            <code className="muted">
              {problem.file}:{problem.line}
            </code>
          </Link>
        );
      })}
    </section>
  );
}
