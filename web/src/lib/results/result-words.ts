import type { Result } from "@dugout/shared/protocol/results";

type Words = { label: string; tone: "" | "good" | "live" | "warn" | "bad" };

const EITHER = {
  not_needed: { label: "Not needed", tone: "" },
  unconfirmed: { label: "Once both confirm", tone: "" },
  sending: { label: "Sending", tone: "live" },
  failed: { label: "Not sent", tone: "bad" },
} satisfies Record<string, Words>;

export const SUBMISSION_WORDS: Record<Result["state"], Words> = {
  ...EITHER,
  asking: { label: "Needs an answer", tone: "warn" },
  submitted: { label: "Submitted", tone: "good" },
  withdrawn: { label: "Withdrawn", tone: "" },
};

export const POST_WORDS: Record<Result["post_state"], Words> = { ...EITHER, posted: { label: "Posted", tone: "good" } };
