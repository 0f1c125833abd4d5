import { autoLayout } from './auto-layout';
import type { Shape } from './shape';

self.addEventListener('message', ({ data }: MessageEvent<Shape>) => self.postMessage(autoLayout(data)));
