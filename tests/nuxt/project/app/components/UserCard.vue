<!-- It throws unless each value in the reply has its methods, and each Date is one. -->
<script setup lang="ts">
import { Option, Result } from "iron-enum";
import { createEnumMatch, createEnumMatchExhaustive, Match } from "iron-enum/vue";
import type { Fault, Reply, User } from "#shared/user";

defineProps<{ reply: Reply }>();
const ReplyMatch = createEnumMatchExhaustive(Result<Option<User>, Fault>());
const UserMatch = createEnumMatch(Option<User>());
</script>

<template>
  <ReplyMatch :of="reply" :class="{ ok: reply.isOk() }">
    <template #Ok="user">
      <UserMatch :of="user">
        <template #Some="{ name, since }">
          <p>{{ name }} since {{ since.getUTCFullYear() }}</p>
        </template>
        <template #default="other">
          <p>{{ other.mapOr("nobody", ({ name }) => name) }}</p>
        </template>
      </UserMatch>
    </template>
    <template #Err="fault">
      <Match :on="fault" :title="fault.match({ Banned: () => 'banned', _: () => 'other' })">
        <template #Banned="{ data }">
          <p>banned until {{ data.until.getUTCFullYear() }}</p>
        </template>
      </Match>
    </template>
  </ReplyMatch>
</template>
