import {
  type AnyRoute,
  type AnyRouter,
  createHashHistory,
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  Navigate,
  type RouteComponent,
} from '@tanstack/react-router';
import { CrashNotice } from './shell/crash-notice';
import { Shell } from './shell/shell';
import { parseView, SCREENS, type Screen } from './state/location';
import { followProjectsIn } from './state/project-trail';
import { SERVED } from './state/served';
import { useHistory } from './state/store';
import { Loading } from './ui/empty';
import { WorkflowScreen } from './workflow/workflow-screen';

const toWorkflow: RouteComponent = () => <Navigate to="/workflow" replace />;

const COMPONENTS: Record<Screen, RouteComponent> = {
  workflow: WorkflowScreen,
  edit: lazyRouteComponent(() => import('./edit/edit-screen'), 'EditScreen'),
  preview: lazyRouteComponent(() => import('./preview/preview-screen'), 'PreviewScreen'),
  files: lazyRouteComponent(() => import('./preview/files-screen'), 'FilesScreen'),
  loads: lazyRouteComponent(() => import('./loads/loads-screen'), 'LoadsScreen'),
  fidelity: lazyRouteComponent(() => import('./fidelity/fidelity-screen'), 'FidelityScreen'),
  copies: lazyRouteComponent(() => import('./drift/copies-screen'), 'CopiesScreen'),
  policies: lazyRouteComponent(() => import('./policies/rules-screen'), 'RulesScreen'),
  try: lazyRouteComponent(() => import('./policies/try-screen'), 'TryScreen'),
  autonomy: lazyRouteComponent(() => import('./policies/autonomy-screen'), 'AutonomyScreen'),
  audit: lazyRouteComponent(() => import('./policies/audit/audit-screen'), 'AuditScreen'),
  settings: lazyRouteComponent(() => import('./edit/settings-screen'), 'SettingsScreen'),
  output: lazyRouteComponent(() => import('./output/output-screen'), 'OutputScreen'),
  lint: lazyRouteComponent(() => import('./lint/rules-screen'), 'LintScreen'),
  review: lazyRouteComponent(() => import('./review/review-screen'), 'ReviewScreen'),
  projects: SERVED ? toWorkflow : lazyRouteComponent(() => import('./projects/projects-screen'), 'ProjectsScreen'),
  templates: lazyRouteComponent(() => import('./templates/templates-screen'), 'TemplatesScreen'),
};

/** What a screen keeps for itself, such as the folder under review, must not pass to the next project. */
function perProject(Screen: RouteComponent): RouteComponent {
  const Keyed: RouteComponent = () => <Screen key={useHistory(({ present }) => present.id)} />;
  return Object.assign(Keyed, { preload: Screen.preload });
}

const root = createRootRoute({ component: Shell, validateSearch: parseView });

const routes: AnyRoute[] = [
  createRoute({ getParentRoute: () => root, path: '$', component: toWorkflow }),
  ...SCREENS.map((screen) =>
    createRoute({
      getParentRoute: () => root,
      path: `${screen}/$`,
      component: screen === 'projects' ? COMPONENTS[screen] : perProject(COMPONENTS[screen]),
    }),
  ),
];

/** Hash history lets any static host serve the studio, from any folder. */
export function createStudioRouter(): AnyRouter {
  const history = createHashHistory();
  followProjectsIn(history);
  return createRouter({
    routeTree: root.addChildren(routes),
    history,
    defaultErrorComponent: CrashNotice,
    defaultPendingComponent: () => <Loading>Loading…</Loading>,
  });
}
