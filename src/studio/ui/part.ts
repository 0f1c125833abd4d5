// Code that the first screen does without, and that is fetched once that is drawn. Unlike a lazy component, a part
// that has arrived never suspends, and what stands in for it meanwhile can keep the user's input.
import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

interface Arrival<Code> {
  code?: Code;
  failure?: unknown;
}

export interface Part<Code> {
  /** Fetches it once. A failure goes to `useArrival`. */
  load: () => Promise<void>;
  useArrival: UseBoundStore<StoreApi<Arrival<Code>>>;
}

const loaders: (() => Promise<void>)[] = [];

export function definePart<Code>(fetchCode: () => Promise<Code>): Part<Code> {
  const useArrival = create<Arrival<Code>>(() => ({}));
  let loading: Promise<void> | undefined;
  const load = (): Promise<void> =>
    (loading ??= fetchCode().then(
      (code) => useArrival.setState({ code }),
      (failure: unknown) => useArrival.setState({ failure }),
    ));
  loaders.push(load);
  return { load, useArrival };
}

export function loadEveryPart(): void {
  for (const load of loaders) void load();
}

/** Fetches a part now, and gives nothing until it is there. A failure is thrown, for a `Boundary` to show. */
export function usePart<Code>({ load, useArrival }: Part<Code>): Code | undefined {
  const { code, failure } = useArrival();
  useEffect(() => void load(), [load]);
  if (failure) throw failure;
  return code;
}
