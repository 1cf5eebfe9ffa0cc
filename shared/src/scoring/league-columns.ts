/** A play as the leagues' spreadsheet scorecard has it, in its order. Scores are those before the play. */
export const LEAGUE_COLUMNS = {
  play_num: "integer",
  batter_id: "text",
  batter_pos: "text",
  pitcher_id: "text",
  on_base_code: "text",
  inning_half: "text",
  inning_num: "integer",
  batting_order: "integer",
  starting_outs: "integer",
  away_score: "integer",
  home_score: "integer",
  on_first_id: "text?",
  on_first_final: "integer?",
  on_second_id: "text?",
  on_second_final: "integer?",
  on_third_id: "text?",
  on_third_final: "integer?",
  batter_final: "integer?",
  pa: "integer",
  ab: "integer",
  run: "integer",
  e_run: "integer",
  hit: "integer",
  rbi: "integer",
  double: "integer",
  triple: "integer",
  homerun: "integer",
  bb: "integer",
  so: "integer",
  hbp: "integer",
  sac: "integer",
  ibb: "integer",
  gidp: "integer",
  bphr: "integer",
  bpfo: "integer",
  bp1b: "integer",
  bplo: "integer",
  sb: "integer",
  cs: "integer",
  outs: "integer",
  pitcher_rest_outs: "integer",
  wpa: "real",
  catcher_id: "text?",
  defender_id: "text?",
  runner_id: "text?",
  check_pos: "text?",
  error: "integer",
  wild_pitch: "integer",
  passed_ball: "integer",
  pick_off: "integer",
  balk: "integer",
  is_go_ahead: "integer",
  is_tied: "integer",
  is_new_inning: "integer",
  inherited_runners: "integer",
  inherited_scored: "integer",
  on_hook_for_loss: "text?",
  run_differential: "integer",
  hand_batting: "text?",
  hand_pitching: "text?",
  re24_primary: "real",
  re24_running: "real",
} as const;

/** What Dugout keeps of a play besides. `bases` is 1 for first, 2 for second and 4 for third, added up. */
export const OWN_COLUMNS = {
  play_number: "integer",
  result: "text",
  description: "text",
  runs_scored: "integer",
  re24: "real",
  bases: "integer",
  batted: "text?",
  fielder: "text?",
  outcome: "text?",
  hit_type: "text?",
  pitcher_tired: "integer",
} as const;

interface ValueOfKind {
  integer: number;
  real: number;
  text: string;
  "integer?": number | null;
  "text?": string | null;
}

/** A column's type; a question mark lets it be null. */
export type ColumnKind = keyof ValueOfKind;
export type RowOf<Columns extends Record<string, ColumnKind>> = {
  -readonly [Name in keyof Columns]: ValueOfKind[Columns[Name]];
};
export type LeaguePlay = RowOf<typeof LEAGUE_COLUMNS>;

export const LEAGUE_COLUMN_NAMES = Object.keys(LEAGUE_COLUMNS) as (keyof LeaguePlay)[];

/** Builds something for each column, such as a schema's field, from its kind. */
export function mapColumns<
  Columns extends Record<string, ColumnKind>,
  Makers extends Record<ColumnKind, () => unknown>,
>(columns: Columns, makers: Makers) {
  const made = Object.entries(columns).map(([name, kind]) => [name, makers[kind]()]);
  return Object.fromEntries(made) as { -readonly [Name in keyof Columns]: ReturnType<Makers[Columns[Name]]> };
}
