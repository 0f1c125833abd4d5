import { Clipboard, FileCode, FileImage, Spline } from 'lucide-react';
import type { ReactNode } from 'react';
import { slugify } from '../../core/model/ids';
import { messageOf } from '../../core/problem';
import { toMermaid } from '../../core/workflow/mermaid';
import type { Action } from '../actions/action';
import { showToast } from '../state/overlays';
import { currentProject } from '../state/project';
import { ActionMenu, type DropdownProps } from '../ui/dropdown';
import { saveAs } from '../ui/save-as';
import type { Scene } from './scene';

/** Browsers refuse a canvas much larger than this. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

async function draw(scene: Scene): Promise<{ svg: string; width: number; height: number }> {
  const { pictureOf } = await import('./picture');
  const [style, ruler] = [
    getComputedStyle(document.documentElement),
    document.createElement('canvas').getContext('2d'),
  ];
  return pictureOf(scene, {
    colour: (token) => style.getPropertyValue(token).trim(),
    measure: (text, font) => (ruler ? Object.assign(ruler, { font }).measureText(text).width : text.length * 7),
  });
}

async function toPng(scene: Scene): Promise<Blob> {
  const { svg, width, height } = await draw(scene);
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const scale = Math.min(2, Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

function attempt(work: Promise<string>): void {
  work.then(
    (message) => showToast({ message }),
    (error: unknown) => showToast({ message: `That did not work: ${messageOf(error)}` }),
  );
}

function save(ending: string, made: Promise<Blob>): void {
  const name = `${slugify(currentProject().config?.name ?? '') || 'team'}-workflow.${ending}`;
  attempt(made.then((blob) => `Downloaded ${saveAs(name, blob)}`));
}

/** They save what the canvas shows: its layers, its focus and the tool that it is viewed as. */
export function pictureActions(scene: Scene): Action[] {
  const mermaid = (): string => `${toMermaid(scene.graph)}\n`;
  const copy = async (): Promise<string> => navigator.clipboard.writeText(mermaid()).then(() => 'Copied');
  return [
    {
      label: 'Download SVG',
      icon: Spline,
      run: () =>
        save(
          'svg',
          draw(scene).then(({ svg }) => new Blob([svg], { type: 'image/svg+xml' })),
        ),
    },
    { label: 'Download PNG', icon: FileImage, run: () => save('png', toPng(scene)) },
    { label: 'Download Mermaid', icon: FileCode, run: () => save('mmd', Promise.resolve(new Blob([mermaid()]))) },
    { label: 'Copy Mermaid', icon: Clipboard, run: () => attempt(copy()) },
  ];
}

export function PictureMenu({ scene, ...props }: DropdownProps & { scene: Scene }): ReactNode {
  return <ActionMenu {...props} actions={pictureActions(scene)} align="end" />;
}
