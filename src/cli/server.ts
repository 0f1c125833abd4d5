import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { messageOf, TroupeError } from '../core/problem';

const HOST = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Serves the built site on loopback. A request is looked up in a list, never joined to a path. */
export async function serveSite(folder: string, port: number): Promise<Site> {
  if (!fs.existsSync(path.join(folder, 'index.html'))) {
    throw new TroupeError('missing-site', folder, 'The studio is not built. Run "npm run build".');
  }
  const files = new Map(
    fs
      .readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => path.extname(name) in TYPES)
      .map((name) => [`/${name.replaceAll(path.sep, '/')}`, path.join(folder, name)]),
  );

  const server = http.createServer((request, response) => {
    const name = (request.url ?? '/').replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const file = files.get(name);
    const fail = (status: number): void => void response.writeHead(status).end(http.STATUS_CODES[status]);
    if (request.method !== 'GET' && request.method !== 'HEAD') return fail(405);
    if (file === undefined) return fail(404);
    fs.readFile(file, (error, content) => {
      if (error) return fail(404);
      response.writeHead(200, {
        'Content-Type': TYPES[path.extname(file)],
        'Cache-Control': name.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        'X-Content-Type-Options': 'nosniff',
        'X-Frame-Options': 'DENY',
      });
      response.end(content);
    });
  });

  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const inUse = `Port ${port} is in use. If that is Troupe, open http://${HOST}:${port}/. Otherwise pass --port.`;
      reject(new TroupeError('listen-failed', '.', error.code === 'EADDRINUSE' ? inUse : messageOf(error)));
    });
    server.listen(port, HOST, resolve);
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((resolve) => server.close(() => resolve())),
  };
}
