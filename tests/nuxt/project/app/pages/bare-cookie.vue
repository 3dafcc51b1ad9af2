<script setup lang="ts">
import { Some } from "iron-enum";
import { isLive } from "iron-enum/plain";

const last = useCookie("last", { default: () => Some(1) });
const onServer = useState(() => isLive(last.value));
</script>

<template>
  <ClientOnly><p>server: {{ onServer }}, browser: {{ isLive(last) }}</p></ClientOnly>
</template>
