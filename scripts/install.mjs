// Installs the dependencies unless node_modules already matches package-lock.json.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.troupe-lock-hash', root);
const wanted = createHash('sha256')
  .update(fs.readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== wanted) {
  console.log('Installing dependencies…');
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
  fs.writeFileSync(stamp, wanted);
}
