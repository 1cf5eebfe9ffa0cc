<!-- @component A name with the id that tells its owner from a guest who has typed the same one. -->
<script lang="ts">
  import type { Person } from "@dugout/shared/protocol/admin-people";

  let { person }: { person: Person } = $props();
</script>

<span class="person">
  {person.name}
  <span class="muted small num">{person.discord_id ? `Discord ${person.discord_id}` : `Guest ${person.id}`}</span>
</span>

<style>
  .person {
    display: grid;
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
