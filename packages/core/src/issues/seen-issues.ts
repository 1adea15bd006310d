import type { Issue } from './issue.js';

/** Up to this many issues, comparing each pair is quicker than an index. */
const FEW = 12;

/** A profile repeats its base's rules, so one fault can be found twice. */
export class SeenIssues {
  private readonly all: Issue[] = [];
  private readonly byPath: Map<string, Issue[]> | undefined;

  constructor(expected: number) {
    this.byPath = expected > FEW ? new Map() : undefined;
  }

  /** The issue that this one repeats. */
  find(issue: Issue): Issue | undefined {
    return (this.byPath ? this.byPath.get(issue.path) : this.all)?.find((other) => isRepeat(issue, other));
  }

  add(issue: Issue): void {
    const earlier = this.byPath ? (this.byPath.get(issue.path) ?? []) : this.all;
    this.byPath?.set(issue.path, earlier);
    // A place with many issues has them from distinct properties; comparing with a few keeps this linear.
    if (earlier.push(issue) > 4 * FEW) earlier.shift();
  }
}

function isRepeat(one: Issue, other: Issue): boolean {
  return (
    one.location.length === other.location.length &&
    one.rule === other.rule &&
    one.path === other.path &&
    one.severity === other.severity &&
    one.line === other.line &&
    one.location.at(-1) === other.location.at(-1) &&
    (one.message === other.message || gist(one) === gist(other))
  );
}

/** The message without the start of its element's id, which differs between a datatype's profile and a copy of it. */
function gist({ message, params }: Issue): string {
  const id = String(params['slice'] ?? params['element'] ?? '');
  return message.replace(id.slice(0, id.lastIndexOf('.') + 1), '');
}
