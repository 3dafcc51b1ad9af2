<script lang="ts">
  import { Some } from "iron-enum";
  import { revive, toPlain } from "iron-enum/plain";

  const draft = $state(toPlain(Some({ count: 0 })));
  const live = $derived(revive(draft));
</script>

{#if draft.tag === "Some"}
  <button type="button" onclick={() => draft.data.count++}>Add</button>
{/if}
<p>{live.mapOr(0, ({ count }) => count)}</p>
