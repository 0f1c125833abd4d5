import { hasVariable, type OutputSettings } from '../../core/model/output-schema';
import { tidyPath } from '../../core/output/places';
import { dataAt } from '../../core/packs/overlay';
import { CONFIG_PATH } from '../../core/source/paths';
import { valueAt } from '../../core/syntax/data';
import { type Data, isData, own, unlessEmptyMap, withoutUndefined } from '../../core/values';
import { setConfig } from '../edit/actions';
import { analysisOf } from '../state/build-of';
import { currentProject } from '../state/project';
import { currentWorkspace } from '../state/store';
import { useBuild } from '../state/use-build';

const NONE: OutputSettings = {};

/** `output` as it is written, with its variables. */
export function useSettings(): OutputSettings {
  return useBuild().project.config?.output ?? NONE;
}

function withValueAt(data: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const map: Data = isData(data) ? data : {};
  return unlessEmptyMap(withoutUndefined({ ...map, [key]: withValueAt(own(map, key), rest, value) }));
}

/** An undefined value takes the option out, with every map that this leaves empty. */
export function setOption(at: readonly string[], value: unknown, isTyping = false): void {
  const output = withValueAt(currentProject().config?.output, at, value);
  setConfig({ output }, isTyping ? `output ${at.join(' ')}` : undefined);
}

export function pathCheck(faultOf: (path: string) => string | undefined): (text: string) => string | undefined {
  return (text) => {
    const fault = tidyPath(text) === '' || hasVariable(text) ? undefined : faultOf(tidyPath(text));
    return fault && `That path cannot be used: ${fault}.`;
  };
}

/** The usual value goes without saying, unless a pack says otherwise. */
export function setChoice(at: readonly string[], value: unknown, usual: unknown): void {
  const inherited = valueAt(dataAt(analysisOf(currentWorkspace()).layers.inherited, CONFIG_PATH), ['output', ...at]);
  setOption(at, value === usual && inherited === undefined ? undefined : value);
}
