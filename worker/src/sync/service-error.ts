const CAUSES = {
  unreachable: { passing: true },
  busy: { passing: true },
  /** An empty, cut-off or unreadable reply. */
  malformed: { passing: true },
  blocked: { passing: false },
  bad_token: { passing: false },
  missing: { passing: false },
  rejected: { passing: false },
};

/** A league's service did not do what was asked. The message is fit to show, and never holds the token. */
export class ServiceError extends Error {
  readonly kind: keyof typeof CAUSES;
  /** In milliseconds, when the service named one. */
  readonly retryAfter: number | null;

  constructor(kind: keyof typeof CAUSES, message: string, retryAfter: number | null = null) {
    super(message);
    this.kind = kind;
    this.retryAfter = retryAfter;
  }

  /** Whether trying again soon may help. */
  get passing(): boolean {
    return CAUSES[this.kind].passing;
  }
}
