const MB = 1024 * 1024;

export const LIMITS = {
  textFileBytes: 5 * MB,
  bundledFileBytes: 25 * MB,
  lockBytes: 25 * MB,
  importFiles: 50_000,
  importBytes: 250 * MB,
  yamlDepth: 64,
  yamlAliases: 100,
  tokens: 250_000,
  mapKeys: 1000,
  listEntries: 5000,
  /** Longer YAML is read only if it is valid. */
  repairedLength: 100_000,
  pathLength: 1024,
} as const;

export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Says which limit a map or a list of this size is past, if any. */
export function excessOf(kind: 'map' | 'list', size: number): string | undefined {
  const [what, limit] = kind === 'map' ? ['keys', LIMITS.mapKeys] : ['entries', LIMITS.listEntries];
  return size > limit ? `has more ${what} in one ${kind} than the limit of ${grouped(limit)}` : undefined;
}

export function megabytes(bytes: number): string {
  return `${Math.round((bytes / MB) * 10) / 10} MB`;
}
