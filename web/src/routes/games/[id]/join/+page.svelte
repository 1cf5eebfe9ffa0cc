<script lang="ts">
  import type { SideSummary } from "@dugout/shared/protocol/games";
  import { api } from "#lib/api.ts";
  import AcceptForm from "#lib/lobby/AcceptForm.svelte";
  import Matchup from "#lib/lobby/Matchup.svelte";
  import { termsInWords } from "#lib/lobby/terms.ts";
  import Credit from "#lib/ui/Credit.svelte";
  import Meta from "#lib/ui/Meta.svelte";

  let { data } = $props();
  const { game, code, refusal } = $derived(data);
  const [host, offered] = $derived(game.home.manager ? [game.home, game.away] : [game.away, game.home]);
  const title = $derived(
    refusal ? "This invite does not work" : `${host.manager ?? "A manager"} invites you to a game`,
  );
  const dugout = (team: SideSummary) => ({ team, manager: team.manager ?? (refusal ? "Nobody yet" : "You") });

  async function join() {
    await api(`/games/${game.id}/join`, { body: { invite_code: code } });
    return `/games/${game.id}`;
  }
</script>

<Meta {title} description="{game.away.name} at {game.home.name}. {termsInWords(game)}." />

<div class="page narrow">
  <h1>{title}</h1>
  <Matchup away={dugout(game.away)} home={dugout(game.home)} terms={termsInWords(game)} />
  {#if refusal}
    <p class="notice warn">{refusal}</p>
    <div class="row">
      <a class="button primary" href="/games/{game.id}">Watch the game</a>
      <a class="button" href="/games/new?with=friend">Start your own</a>
    </div>
  {:else}
    <AcceptForm action="Manage {offered.name}" accept={join} />
  {/if}
  <Credit text={data.credit} />
</div>
