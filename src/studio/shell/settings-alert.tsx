import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { CONFIG_PATH } from '../../core/source/paths';
import { linkTo, usePlace } from '../state/location';
import { useReading } from '../state/project';
import { downloadSource } from '../transfer/download-source';
import { Notice } from '../ui/badge';
import { LinkButton } from '../ui/button';

export function SettingsAlert(): ReactNode {
  const { project } = useReading();
  const { screen } = usePlace();
  const problem = project.problems.find(({ file, severity }) => file === CONFIG_PATH && severity === 'error');
  if (!problem || screen === 'settings') return null;
  if (problem.code === 'newer-format') {
    return (
      <Notice tone="danger">
        <strong>A newer Troupe is needed to build this project.</strong> {problem.message}{' '}
        <LinkButton onClick={downloadSource}>Download the source</LinkButton>
      </Notice>
    );
  }
  return (
    <Notice tone="danger">
      <strong>No tool gets files until troupe.yaml is mended.</strong> {problem.message}{' '}
      <Link className="link" {...linkTo({ screen: 'settings', source: true, line: problem.line })}>
        Open line {problem.line}
      </Link>
    </Notice>
  );
}
