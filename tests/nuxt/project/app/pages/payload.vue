<script setup lang="ts">
import { findUser } from "#shared/user";

const { data } = await useAsyncData(async () => ({
  from: import.meta.server ? "server" : "browser",
  replies: await Promise.all(["ada", "bob", "eve"].map(findUser)),
}));
const first = useState(() => data.value?.replies[0]);
const next = async () => (first.value = await findUser("eve"));
</script>

<template>
  <main>
    <UserCard v-if="first" :reply="first" />
    <UserCard v-for="(reply, index) in data?.replies" :key="index" :reply="reply" />
    <button type="button" @click="next">{{ data?.from }}</button>
  </main>
</template>
