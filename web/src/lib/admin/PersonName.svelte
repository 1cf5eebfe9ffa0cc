<!-- @component A name with the id that tells its owner from a guest who has typed the same one. -->
<script lang="ts">
  import type { Person } from "@dugout/shared/protocol/admin-people";

  let { person }: { person: Person } = $props();
</script>

<span class="what">
  {person.name}
  <span class="muted small num">{person.discord_id ? `Discord ${person.discord_id}` : `Guest ${person.id}`}</span>
</span>
