<!-- @component Lets a manager or an admin replace one of the scorer's judgements. The change goes on the game's record. -->
<script lang="ts">
  import { counted } from "@dugout/shared/client/counted";
  import { otherSide, type Side } from "@dugout/shared/game/baseball";
  import type { ScoringEvent } from "@dugout/shared/game/event";
  import type { PublicSetup } from "@dugout/shared/game/setup";
  import type { Reply } from "@dugout/shared/protocol/socket";
  import type { BoxScore } from "@dugout/shared/scoring/box-score";
  import { fullName } from "@dugout/shared/scoring/names";
  import { api } from "#lib/api.ts";
  import Choice from "#lib/ui/Choice.svelte";
  import Icon from "#lib/ui/Icon.svelte";
  import Problem from "#lib/ui/Problem.svelte";
  import Sheet from "#lib/ui/Sheet.svelte";
  import { Task } from "#lib/ui/task.svelte.ts";
  import { PencilLine } from "lucide";

  type Judgement = ScoringEvent["judgement"];

  interface Props {
    setup: PublicSetup;
    box: BoxScore;
    winner: Side;
    /** Null for an admin who is not one of the managers. */
    seat: Side | null;
    oncorrected: () => Promise<unknown>;
  }

  let { setup, box, winner, seat, oncorrected }: Props = $props();

  const formId = $props.id();
  const task = new Task();
  let open = $state(false);
  let judgement = $state<Judgement>("win");
  let reason = $state("");

  const finisher = $derived(box.pitchers[winner].slice(1).at(-1));
  const candidates = $derived<Record<Judgement, (string | null)[]>>({
    win: box.pitchers[winner],
    loss: box.pitchers[otherSide(winner)],
    save: finisher && finisher !== box.win ? [finisher, null] : [null],
    earned_runs: [...box.pitchers.away, ...box.pitchers.home].filter((id) => box.pitching[id]?.r),
  });
  const options = $derived(
    (["win", "loss", "save", "earned_runs"] as const)
      .filter((each) => candidates[each].some((id) => id !== null))
      .map((value) => ({
        value,
        label: { win: "Win", loss: "Loss", save: "Save", earned_runs: "Earned runs" }[value],
      })),
  );

  // Each starts as the book has it, and again when the judgement or the pitcher is changed.
  let player = $derived(judgement === "earned_runs" ? (candidates.earned_runs[0] ?? null) : box[judgement]);
  const line = $derived(player === null ? undefined : box.pitching[player]);
  let value = $derived(line?.er ?? 0);
  const unchanged = $derived(judgement === "earned_runs" ? value === line?.er : player === box[judgement]);

  async function send() {
    const correction = { judgement, player, reason: reason.trim(), ...(judgement === "earned_runs" && { value }) };
    const game = encodeURIComponent(setup.id);
    if (seat) {
      const id = `scoring-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
      const body = { id, command: { type: "correct_scoring", ...correction } };
      const reply = await api<Reply>(`/games/${game}/commands`, { body });
      if (reply.type === "refused") throw new Error(reply.message);
    } else await api(`/admin/games/${game}/scoring`, { body: correction });
    await oncorrected();
    [open, reason] = [false, ""];
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    task.run(send);
  }
</script>

<button class="button" type="button" onclick={() => (open = true)}>
  <Icon icon={PencilLine} /> Correct the scoring
</button>

<Sheet bind:open title="Correct the scoring">
  <form id={formId} class="stack" {onsubmit}>
    <Choice label="Judgement" {options} bind:value={judgement} />
    <label class="field">
      Pitcher
      <select bind:value={player}>
        {#each candidates[judgement] as id (id)}<option value={id}>
            {id === null ? "Nobody" : fullName(setup, id)}
          </option>{/each}
      </select>
    </label>
    {#if judgement === "earned_runs" && line}
      <label class="field">
        Earned, of the {counted(line.r, "run")} charged to him
        <input type="number" inputmode="numeric" min="0" max={line.r} required bind:value />
      </label>
    {/if}
    <label class="field">
      Reason
      <input maxlength="200" required bind:value={reason} />
      <small>Everyone sees it under the box score, with who made the change.</small>
    </label>
    <Problem message={task.problem} />
  </form>
  {#snippet footer()}
    <button class="button primary wide" form={formId} disabled={task.busy || unchanged}>Put it on the record</button>
  {/snippet}
</Sheet>
