<script setup lang="ts">
import { revive } from "iron-enum/plain";

const name = ref("ada");
const { data: reply } = await useFetch("/api/user", { query: { name }, transform: revive });

// @ts-expect-error: each Date is a string, and the compiler knows it
const _since = (): Date | undefined => reply.value?.unwrap().unwrap().since;

const text = computed(() =>
  reply.value?.match({
    Ok: (user) => user.mapOr("nobody", ({ since }) => `since ${since.slice(0, 4)}`),
    Err: (fault) =>
      fault.match({ Banned: ({ until }) => `until ${until.slice(0, 4)}`, Offline: () => "offline" }),
  }),
);
</script>

<template>
  <button type="button" @click="name = 'eve'">{{ text }}</button>
</template>
