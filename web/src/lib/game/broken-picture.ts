import type { Attachment } from "svelte/attachments";

/**
 * Reports a picture that fails, even one that did so before the page came alive. An `onerror` would be drawn by the
 * server as an inline script, which the content security policy blocks.
 */
export const whenBroken =
  (report: (url: string) => void): Attachment<HTMLImageElement> =>
  (image) => {
    const failed = () => report(image.getAttribute("src") ?? "");
    if (image.complete && image.naturalWidth === 0) queueMicrotask(failed);
    image.addEventListener("error", failed);
    return () => image.removeEventListener("error", failed);
  };
