/** For sorting. A release is later than its own pre-releases, such as `1.0.0-ballot`. */
export function latestFirst(one = '', other = ''): number {
  const [a, b] = [sortable(one), sortable(other)];
  return a > b ? -1 : Number(a < b);
}

function sortable(version: string): string {
  return version.replace(/\d+/g, (digits) => digits.padStart(12, '0')).replace(/^[\d.]+$/, (all) => `${all}-~`);
}

/**
 * A wanted version is exact, has wildcards (`1.2.x`), leaves out the patch (`1.2`), or is `latest` or absent. As in
 * semantic versioning, a range takes no pre-release.
 */
export function matchesVersion(version: string, wanted: string | undefined): boolean {
  if (wanted === undefined || wanted === version || wanted === 'latest' || wanted === '*') return true;
  const parts = version.split('.');
  const isWithin = wanted.split('.').every((part, index) => part === parts[index] || /^[xX*]$/.test(part));
  return isWithin && !version.includes('-');
}
