import { Link } from '@tanstack/react-router';
import { MiniMap, Panel, useReactFlow } from '@xyflow/react';
import { Bot, LayoutTemplate, Map as MapIcon, Maximize, Minus, Plus, Search, Upload, WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { displayName } from '../../core/model/items';
import { useGo, usePlace } from '../state/location';
import { openDialog } from '../state/overlays';
import { Button, IconButton, LinkButton } from '../ui/button';
import { Empty } from '../ui/empty';
import { tidy } from './actions';
import { useCanvas } from './context';
import { ExportMenu } from './export-menu';
import { NodeTools } from './node-tools';
import { LINK_CHOICES } from './prompts';
import { RELATION_LOOKS } from './skill-links';
import { FIDELITIES } from './tool-view';
import type { Commands } from './use-commands';
import { isCrowded, MOST_DRAWN } from './use-drawn';
import { hidesLines } from './use-elements';
import { GLIDE, SMALL_TEAM, useShowsAll } from './use-viewport';
import { ViewMenus } from './view-menus';

function Start({ commands }: { commands: Commands }): ReactNode {
  const actions = (
    <>
      <Button primary icon={Plus} onClick={() => commands.add()}>
        Create an agent
      </Button>
      <Link className="button" to="/templates">
        <LayoutTemplate />
        Use a template
      </Link>
      <Button icon={Upload} onClick={() => openDialog({ type: 'import' })}>
        Import a repository
      </Button>
    </>
  );
  return (
    <div className="canvas-start">
      <Empty icon={Bot} title="No agents yet" actions={actions}>
        Describe an agent once, and Troupe writes the files that each coding tool needs.
      </Empty>
    </div>
  );
}

/** Everything that floats over the canvas. */
export function Controls({ commands }: { commands: Commands }): ReactNode {
  const { scene, selection, prompt } = useCanvas();
  const [place, go] = [usePlace(), useGo()];
  const flow = useReactFlow();
  const [wantsMap, setWantsMap] = useState<boolean>();
  // While all is in view, a map would only cover some of it.
  const showsAll = useShowsAll(scene);
  const showsMap = wantsMap ?? (scene.boxes.size > SMALL_TEAM && scene.focus === undefined && !showsAll);
  const { focus, view, team } = scene;
  const [selected = ''] = selection.nodes;
  const box = scene.boxes.get(selected);
  if (scene.boxes.size === 0) return !prompt && <Start commands={commands} />;
  return (
    <>
      <Panel position="top-left" className="row canvas-tools">
        <Button icon={Plus} title="Add an agent (A, or a double click)" onClick={() => commands.add()}>
          Agent
        </Button>
        <Button
          icon={WandSparkles}
          aria-label="Tidy"
          disabled={scene.isAutomatic}
          title="Lay the agents out automatically (T)"
          onClick={tidy}
        >
          <span className="wide-only">Tidy</span>
        </Button>
        <ViewMenus />
      </Panel>
      <Panel position="top-right" className="canvas-card">
        <IconButton icon={Search} label="Find an agent" title="Find an agent (/)" onClick={commands.find} />
        <ExportMenu />
      </Panel>
      {focus !== undefined && (
        <Panel position="top-center" className="canvas-card focus-banner">
          <span className="truncate">
            Only <strong>{displayName(team.get(focus) ?? { id: focus })}</strong> and its neighbours
          </span>
          <LinkButton onClick={() => go({ ...place, focus: undefined })}>Show all</LinkButton>
        </Panel>
      )}
      {commands.link && box && !prompt && place.panel === undefined && focus === undefined && (
        <NodeTools id={selected} box={box} commands={commands} />
      )}
      <Panel position="bottom-left" className="canvas-card legend">
        {(view ? FIDELITIES.toReversed().map((each) => [each, each] as const) : LINK_CHOICES).map(([look, label]) => (
          <span key={look} data-link={look} data-type={look}>
            {label}
          </span>
        ))}
        {Object.entries(RELATION_LOOKS)
          .filter(([look]) => scene.skillLines.some((line) => line.look === look))
          .map(([look, label]) => (
            <span key={look} data-link={look}>
              {label}
            </span>
          ))}
        {isCrowded(scene) && <small className="muted">Only the {MOST_DRAWN} nearest the middle are drawn</small>}
        {hidesLines(scene) && (
          <small className="muted wide-only">Select an agent, a skill or a server for its lines</small>
        )}
      </Panel>
      {showsMap && (
        <MiniMap
          pannable
          zoomable
          ariaLabel="Map of the canvas"
          nodeBorderRadius={16}
          style={{ width: 150, height: 100 }}
        />
      )}
      <Panel position="bottom-right" className="canvas-card">
        <IconButton icon={MapIcon} label="Map" aria-pressed={showsMap} onClick={() => setWantsMap(!showsMap)} />
        <IconButton icon={Minus} label="Zoom out" onClick={() => void flow.zoomOut({ duration: GLIDE })} />
        <IconButton icon={Plus} label="Zoom in" onClick={() => void flow.zoomIn({ duration: GLIDE })} />
        <IconButton icon={Maximize} label="Fit to view" onClick={commands.fit} />
      </Panel>
    </>
  );
}
