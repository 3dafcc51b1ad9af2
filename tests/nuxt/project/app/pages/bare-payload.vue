<script setup lang="ts">
import { findUser } from "#shared/user";

// Takes the plugin's reducer away, for this request.
definePayloadReducer("IronEnum", () => false);
const { data } = await useAsyncData(() => findUser("ada"));
</script>

<template>
  <p>{{ data?.tag }}</p>
</template>
