import type { Rules } from "./rules.ts";

/** Where a league's circuits differ on the DH, the home team's rule holds. */
export const homeRules = (rules: Rules, home: { dh?: boolean | null | undefined }): Rules =>
  home.dh == null || home.dh === rules.dh ? rules : { ...rules, dh: home.dh };
