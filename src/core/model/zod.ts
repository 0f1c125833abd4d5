// zod's small build, of which a bundle takes only what it uses. It has no messages of its own until it is given these.

import { config } from 'zod/mini';
import en from 'zod/v4/locales/en.js';

config(en());

export * from 'zod/mini';
