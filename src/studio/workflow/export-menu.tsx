import { ImageDown } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { create } from 'zustand';
import { IconButton } from '../ui/button';
import { MenuButton } from '../ui/menu-button';
import { definePart } from '../ui/part';
import { useCanvas } from './context';
import type { Scene } from './scene';

const PICTURES = definePart(() => import('./picture-actions'));

/** The canvas that is on the screen, for the palette to offer pictures of. */
export const useShownScene = create<{ scene?: Scene }>(() => ({}));

export function ExportMenu(): ReactNode {
  const { scene } = useCanvas();
  useEffect(() => {
    useShownScene.setState({ scene });
    return () => useShownScene.setState({ scene: undefined });
  }, [scene]);
  return (
    <MenuButton part={PICTURES} trigger={<IconButton icon={ImageDown} label="Save as a picture" />}>
      {({ PictureMenu }, props) => <PictureMenu {...props} scene={scene} />}
    </MenuButton>
  );
}
