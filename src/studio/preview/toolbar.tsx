import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { linkTo, type Screen, usePlace } from '../state/location';

const TABS: [Screen, string][] = [
  ['preview', 'This item'],
  ['files', 'All files'],
  ['loads', 'What each tool loads'],
  ['fidelity', 'Fidelity'],
];

export function isPreview(screen: Screen): boolean {
  return TABS.some(([each]) => each === screen);
}

/** `children` stand opposite the tabs. */
export function PreviewToolbar({ children }: { children?: ReactNode }): ReactNode {
  const { screen, item, tools } = usePlace();
  return (
    <div className="toolbar wrapping preview-toolbar">
      <nav className="tabs" aria-label="Preview">
        {TABS.map(([each, label]) => (
          <Link key={each} {...linkTo({ screen: each, item, tools })} data-current={each === screen}>
            {label}
          </Link>
        ))}
      </nav>
      {children && <div className="row">{children}</div>}
    </div>
  );
}
