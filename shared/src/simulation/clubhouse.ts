import type { Player } from "../cards/card.ts";
import type { Draw } from "../dice/draw.ts";
import { clamp } from "../game/baseball.ts";
import { bestArms } from "../game/defaults.ts";
import type { TeamInput } from "../game/new-setup.ts";
import { isHitter, isPitcher } from "../game/ratings.ts";
import { coverPositions, staffSize } from "../league/active-roster.ts";
import type { LeagueFile, Team, Usage } from "../league/league-file.ts";
import { type Outing, readyOn } from "../league/rest.ts";
import { gamesOf } from "./fixtures.ts";
import { type ClubWork, Workload } from "./workload.ts";

/** A regular's and a club's plate appearances in a game, and the outs of a usual relief outing. */
const GAME = { pa: 4.2, club_pa: 38, relief_outs: 4 };
/** Runs a game that the manager is charged for using a man who is one game's work ahead of his real pace. */
const PRICE = 0.15;
const DEAREST = 1;
const USUAL_PITCHERS = 4;
const ROTATION = 5;
const FEWEST_RELIEVERS = 4;

/** A start is about this many times as long as a relief outing. */
const START_LENGTH = 3.5;

function reliefOuts({ pitched = 0, starts = 0, outs_pitched = 0 }: Usage): number {
  const reliefs = Math.max(0, pitched - starts);
  return reliefs && (outs_pitched * reliefs) / (reliefs + START_LENGTH * starts);
}

const mostFirst = (players: readonly Player[], want: (player: Player) => number) =>
  players
    .map((player) => ({ player, want: want(player) }))
    .sort((a, b) => b.want - a.want)
    .map(({ player }) => player);

/** One club through one season: who is on the day's roster, who starts, and who needs rest or work. */
export class Clubhouse {
  readonly work: ClubWork;
  readonly #team: Team;
  readonly #batters: Player[];
  readonly #pitchers: Player[];
  readonly #spots: { batters: number; relievers: number };
  /** The most games that a starter sits out. Aces once worked on shorter rest than the house rule gives. */
  readonly #longestRest = new Map<string, number>();
  readonly #outings = new Map<string, Outing[]>();
  readonly #ready = new Map<string, number>();
  #day = 0;

  constructor(team: Team, league: LeagueFile, players: ReadonlyMap<string, Player>, draw: Draw, soFar?: ClubWork) {
    const members = team.roster.flatMap(({ player: id, status, usage }) => {
      const player = players.get(id);
      const plays = status === "active" || (status === "reserve" && usage);
      return plays && (player?.batting || player?.pitching) ? [{ player, usage: usage ?? {} }] : [];
    });
    const [batters, pitchers] = [
      members.filter(({ player }) => isHitter(player)),
      members.filter(({ player }) => isPitcher(player)),
    ];
    this.#team = team;
    this.#batters = batters.map(({ player }) => player);
    this.#pitchers = pitchers.map(({ player }) => player);

    const { active_roster } = league.rules;
    const staff = staffSize(league.replay?.tendencies.pitchers ?? USUAL_PITCHERS, active_roster);
    this.#spots = { batters: active_roster - staff, relievers: Math.max(FEWEST_RELIEVERS, staff - ROTATION) };

    const workload = (among: typeof members, work: (usage: Usage) => number | undefined, unit: number) =>
      new Workload(
        among.map(({ player, usage }) => [player.id, work(usage) ?? 0]),
        () => (draw() - 0.5) * unit,
      );
    // A man who only ran or fielded gets a sliver of a share, so that batting him has a price.
    const pa = workload(batters, ({ pa }) => (pa === 0 ? 0.5 : pa), GAME.pa);
    const relief = workload(pitchers, reliefOuts, GAME.relief_outs);
    const realStarts = workload(pitchers, (usage) => usage.starts, 1);
    const rotation = team.rotation?.length
      ? team.rotation
      : bestArms(this.#pitchers, "starter")
          .slice(0, ROTATION)
          .map(({ id }) => id);
    let turn = 0;
    const turns = realStarts.isKnown
      ? realStarts
      : new Workload(
          rotation.map((id) => [id, 1]),
          () => turn++ / 1000,
        );
    this.work = soFar ?? { pa, relief, starts: turns };
    for (const { player, usage } of pitchers) {
      const starts = realStarts.isKnown
        ? usage.starts
        : this.work.starts.has(player.id) && gamesOf(team) / rotation.length;
      if (starts) this.#longestRest.set(player.id, Math.max(0, Math.floor(gamesOf(team) / starts - 0.3) - 1));
    }
  }

  #daysToWait(player: Player): number {
    return Math.max(0, (this.#ready.get(player.id) ?? 0) - this.#day);
  }

  /** Rested men come first, those who really did the job before those who did not, and then whoever is owed most. */
  #inLine(work: Workload, ahead: number, among: readonly Player[]): Player[] {
    return mostFirst(
      among,
      (player) => work.owed(player.id, ahead) + 1e3 * Number(work.has(player.id)) - 1e5 * this.#daysToWait(player),
    );
  }

  /** The roster for the club's next game. */
  today(): TeamInput {
    const [starter] = this.#inLine(this.work.starts, 1, this.#pitchers);
    const others = this.#pitchers.filter((player) => player !== starter);
    const relieves = (player: Player) =>
      this.work.relief.isKnown ? this.work.relief.has(player.id) : !this.work.starts.has(player.id);
    const inLine = this.#inLine(this.work.relief, 8 * GAME.relief_outs, others.filter(relieves));
    const rested = inLine.filter((player) => this.#daysToWait(player) === 0).slice(0, this.#spots.relievers);
    // Somebody must finish a game that goes long, rested or not.
    const bullpen =
      rested.length >= 2 ? rested : [...new Set([...inLine, ...this.#inLine(this.work.relief, 0, others)])].slice(0, 2);
    const staff = starter ? [starter, ...bullpen] : bullpen;

    const wanted = mostFirst(this.#batters, (player) => this.work.pa.owed(player.id, 3 * GAME.club_pa));
    const batters = coverPositions(wanted, this.#spots.batters)
      .filter((player) => !staff.includes(player))
      // A two-way player who is not on the day's staff only bats.
      .map((player) => (isPitcher(player) ? { ...player, resting_arm: true as const } : player));
    // A club short of batters fills its lineup with pitchers.
    const spare = others.filter((player) => !staff.includes(player) && !isHitter(player));
    const { id, code, name, color, park } = this.#team;
    const players = [...batters, ...staff, ...spare.slice(0, Math.max(0, 9 - batters.length))];
    return { id, code, name, color, park, starter: starter?.id, players };
  }

  /** What the manager is charged today for using this man, in runs. */
  price(player: string): number {
    const owed = this.work.pa.has(player)
      ? this.work.pa.owed(player, GAME.club_pa / 2) / GAME.pa
      : this.work.relief.has(player)
        ? this.work.relief.owed(player, GAME.relief_outs) / GAME.relief_outs
        : 0;
    return clamp(-PRICE * owed, -DEAREST, DEAREST);
  }

  batted(player: string, pa: number): void {
    if (this.work.pa.has(player)) this.work.pa.record(player, pa);
  }

  pitched(player: string, outs: number, started: boolean): void {
    if (started) this.work.starts.record(player, 1);
    else this.work.relief.record(player, outs);
    const outings = [...(this.#outings.get(player) ?? []).slice(-2), { day: this.#day, outs }];
    this.#outings.set(player, outings);
    this.#ready.set(player, Math.min(readyOn(outings), this.#day + 1 + (this.#longestRest.get(player) ?? Infinity)));
  }

  endDay(): void {
    this.#day++;
  }
}
