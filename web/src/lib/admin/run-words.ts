import type { ServiceKind, SyncRun } from "@dugout/shared/protocol/sync";

export const SERVICE_NAMES: Record<ServiceKind, string> = { sba: "SBA", pd: "Paper Dynasty" };

export const RUN_WORDS: Record<SyncRun["state"], { label: string; tone: string }> = {
  running: { label: "Syncing", tone: "live" },
  waiting: { label: "Will retry", tone: "warn" },
  succeeded: { label: "Synced", tone: "good" },
  failed: { label: "Sync failed", tone: "bad" },
  stopped: { label: "Sync stopped", tone: "" },
};
