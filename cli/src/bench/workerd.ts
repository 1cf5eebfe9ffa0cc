import { convertV4MiniflareOptions, type V4WorkerOptions } from "miniflare";

/** The same for the product and the floor: a free loopback port, storage on disk, and logs kept off standard output. */
export const workerdOptions = (folder: string, workers: V4WorkerOptions[]) =>
  convertV4MiniflareOptions({
    host: "127.0.0.1",
    port: 0,
    workers,
    cf: false,
    telemetry: { enabled: false },
    logRequests: false,
    resourcePersistencePath: folder,
    handleStructuredLogs: ({ message }: { message: string }) => {
      if (message.includes('"level":"error"')) console.error(message);
    },
  });
