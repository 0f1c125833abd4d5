import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { linkTo } from '../../state/location';
import { useBuild } from '../../state/use-build';

/** Explains a log that is missing or short, and leads to the setting. */
export function WhatIsLogged(): ReactNode {
  const { guard, audit } = useBuild().project.policy;
  const logged =
    guard === false || audit === false ? 'nothing' : audit ? 'every call' : 'denials, questions and checks';
  return (
    <span className="what-is-logged">
      This project logs {logged}.{' '}
      <Link className="link" {...linkTo({ screen: 'autonomy' })}>
        Change
      </Link>
    </span>
  );
}
