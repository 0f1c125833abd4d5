import { lazy, type ReactNode } from 'react';
import type { OpenDialog } from '../state/overlays';

const FixDialog = lazy(() => import('../lint/fix-dialog'));
const SuppressDialog = lazy(() => import('../lint/suppress-dialog'));
const PackDialog = lazy(() => import('../packs/pack-dialog'));
const ImportDialog = lazy(async () => ({ default: (await import('../transfer/import-dialog')).ImportDialog }));
const ImportSummary = lazy(async () => ({ default: (await import('../transfer/import-summary')).ImportSummary }));
const SectionsDialog = lazy(() => import('../agents/sections-dialog'));
const AgentFileDialog = lazy(() => import('../agents/file-dialog'));
const PluginDialog = lazy(() => import('../packaging/plugin-dialog'));
const WorkflowDialog = lazy(() => import('../packaging/workflow-dialog'));
const ShortcutsDialog = lazy(() => import('../palette/shortcuts-dialog'));
const GitHubDialog = lazy(() => import('../github/open-dialog'));
const NewSkillDialog = lazy(() => import('../skills/guide/new-skill-dialog'));
const DocsDialog = lazy(() => import('../skills/docs/docs-dialog'));
const MetadataDialog = lazy(() => import('../skills/metadata-dialog'));
const NewProjectDialog = lazy(() => import('../projects/new-project-dialog'));

export function OtherDialog({ dialog }: { dialog: Exclude<OpenDialog, { type: 'palette' | 'rename' }> }): ReactNode {
  switch (dialog.type) {
    case 'fix':
      return <FixDialog problem={dialog.problem} />;
    case 'suppress':
      return <SuppressDialog problem={dialog.problem} />;
    case 'pack':
      return <PackDialog id={dialog.id} removes={dialog.removes} />;
    case 'plugin':
      return <PluginDialog />;
    case 'gh-aw':
      return <WorkflowDialog agent={dialog.agent} />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'import':
      return <ImportDialog entries={dialog.entries} intent={dialog.intent} />;
    case 'pull':
      return <ImportSummary upload={{ name: undefined, snapshot: dialog.snapshot }} intent="pull" />;
    case 'open':
      return <ImportSummary upload={dialog.upload} intent={undefined} />;
    case 'github':
      return <GitHubDialog repo={dialog.repo} />;
    // Any other kind of item has a quick dialog.
    case 'create':
      return <NewSkillDialog />;
    case 'skill-from-docs':
      return <DocsDialog />;
    case 'skill-metadata':
      return <MetadataDialog id={dialog.id} />;
    case 'sections':
      return <SectionsDialog item={dialog.item} />;
    case 'agent-file':
      return <AgentFileDialog item={dialog.item} />;
    case 'new-project':
      return <NewProjectDialog from={dialog.from} />;
  }
}
