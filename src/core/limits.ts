const MB = 1024 * 1024;

export const LIMITS = {
  textFileBytes: 5 * MB,
  bundledFileBytes: 25 * MB,
  importFiles: 50_000,
  importBytes: 250 * MB,
  yamlDepth: 64,
  yamlAliases: 100,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round((bytes / MB) * 10) / 10} MB`;
}
