import { Link } from '@tanstack/react-router';
import { Download, FileDiff, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { placeOfScreen, screenInfo } from '../actions/screens';
import { IMPORT, OPEN_PALETTE, useHistoryActions, useViewActions } from '../actions/studio';
import { isPreview } from '../preview/toolbar';
import { ProjectMenu } from '../projects/project-menu';
import { hasSidebar, linkTo, POLICY_SCREENS, type Screen, useGo, usePlace } from '../state/location';
import { SERVED } from '../state/served';
import { useWorkspace } from '../state/store';
import { Boundary } from '../ui/boundary';
import { Button } from '../ui/button';
import { KeyCaps } from '../ui/key-caps';
import { ActionButton } from './action-button';
import { SkipButton } from './skip-button';

export function TopBar(): ReactNode {
  const place = usePlace();
  const { screen } = place;
  const go = useGo();
  const { github, folder } = useWorkspace();
  const isLinked = (SERVED ?? folder ?? github) !== undefined;
  const { undo, redo } = useHistoryActions();
  const { sidebar, theme } = useViewActions();
  const tabs: [Screen, isCurrent: boolean][] = [
    ['workflow', screen === 'workflow'],
    ['edit', screen !== 'workflow' && hasSidebar(screen) && !isPreview(screen)],
    ['preview', isPreview(screen)],
    ['policies', POLICY_SCREENS.includes(screen)],
  ];
  return (
    <header className="top-bar">
      <SkipButton />
      <div className="brand">
        <img src="./icon.svg" alt="" width={20} height={20} />
        <h1>Troupe</h1>
        <Boundary name="The project's menu" shape="none">
          <ProjectMenu />
        </Boundary>
      </div>
      <ActionButton action={sidebar} />
      <nav className="tabs" aria-label="Screens">
        {tabs.map(([each, isCurrent]) => (
          <Link key={each} {...linkTo(placeOfScreen(place, each))} data-current={isCurrent}>
            {screenInfo(each).label}
          </Link>
        ))}
      </nav>
      <ActionButton action={undo} />
      <ActionButton action={redo} />
      <ActionButton action={theme} />
      <button type="button" className="palette-button" onClick={OPEN_PALETTE.run}>
        <Search />
        <span className="grow truncate">{OPEN_PALETTE.label}</span>
        {OPEN_PALETTE.keys?.map((keys) => (
          <KeyCaps key={keys} keys={keys} />
        ))}
      </button>
      <Button icon={IMPORT.icon} onClick={IMPORT.run}>
        Import
      </Button>
      <Button
        icon={isLinked ? FileDiff : Download}
        primary={screen !== 'review'}
        aria-current={screen === 'review' ? 'page' : undefined}
        onClick={() => screen !== 'review' && go({ screen: 'review' })}
      >
        {isLinked ? 'Review changes' : 'Export'}
      </Button>
    </header>
  );
}
