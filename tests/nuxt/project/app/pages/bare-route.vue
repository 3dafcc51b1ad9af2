<script setup lang="ts">
import { isLive } from "iron-enum/plain";

const { data: reply } = await useFetch("/api/bare-user", { query: { name: "eve" } });
const fault = reply.value?.tag === "Err" ? reply.value.data : undefined;
// The compiler takes it for a Date.
const until: Date | undefined = fault?.tag === "Banned" ? fault.data.until : undefined;
</script>

<template>
  <p>live: {{ isLive(reply) }}, until: {{ typeof until }}</p>
</template>
