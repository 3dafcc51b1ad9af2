<script setup lang="ts">
import { None, Ok } from "iron-enum";
import { findUser, type Reply } from "#shared/user";

const last = useEnumCookie("last", (): Reply => Ok(None()));
const next = async () => (last.value = await findUser("eve"));
</script>

<template>
  <main>
    <UserCard :reply="last" />
    <button type="button" @click="next">Next</button>
  </main>
</template>
