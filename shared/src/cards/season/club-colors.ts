/** By the codes that Retrosheet and the Lahman database share. */
// prettier-ignore
const KNOWN: Record<string, string> = {
  ANA: "#ba0021", ARI: "#a71930", ATL: "#13274f", BAL: "#df4601", BOS: "#bd3039", BRO: "#005a9c", BSN: "#13274f",
  CAL: "#ba0021", CHA: "#27251f", CHN: "#0e3386", CIN: "#c6011f", CLE: "#00385d", COL: "#4b2e83", DET: "#0c2340",
  FLO: "#009ca6", HOU: "#eb6e1f", KC1: "#00843d", KCA: "#004687", LAA: "#ba0021", LAN: "#005a9c", MIA: "#00a3e0",
  MIL: "#b6922e", MIN: "#002b5c", ML1: "#13274f", ML4: "#0a51a1", MON: "#1b5fb4", NY1: "#e8590c", NYA: "#132448",
  NYN: "#ff5910", OAK: "#003831", PHA: "#1d3f8f", PHI: "#e81828", PIT: "#d9a100", SDN: "#5b3a1e", SEA: "#005c5c",
  SFN: "#fd5a1e", SLA: "#5c2b2e", SLN: "#c41e3a", TBA: "#2f6fb0", TEX: "#003278", TOR: "#134a8e", WAS: "#ab0003",
  WS1: "#14225a", WS2: "#ab0003",
};

const OTHERS = ["#14467a", "#b3401f", "#2f7a2c", "#5b3a8c", "#c98a12", "#0d7a78", "#a81d55", "#33393f", "#7a4a1e"];

/** `index` is the club's place in its league, so that unknown clubs get different colours. */
export const clubColor = (code: string, index: number): string =>
  (Object.hasOwn(KNOWN, code) ? KNOWN[code] : OTHERS[index % OTHERS.length]) ?? "#33393f";
