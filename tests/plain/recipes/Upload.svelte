<script lang="ts">
  import { IronEnum } from "iron-enum";

  const Upload = IronEnum<{ Idle: undefined; Sending: { sent: number } }>();
  let upload = $state.raw(Upload.Idle());

  function advance() {
    upload = upload.match({
      Idle: () => Upload.Sending({ sent: 0 }),
      Sending: ({ sent }) => Upload.Sending({ sent: sent + 1 }),
    });
  }
</script>

<button type="button" onclick={advance}>
  {upload.match({ Idle: () => "Start", Sending: () => "More" })}
</button>
{#if upload.tag === "Sending"}
  <p>{upload.data.sent} sent</p>
{/if}
