<!-- Checked by vue-tsc, in tests/toolchain/vue-tsc.check.ts. -->
<script setup lang="ts">
import { expectTypeOf } from "expect-type";
import { Ok, type Option, Result } from "iron-enum";
import { createEnumMatch, createEnumMatchExhaustive, Match } from "iron-enum/vue";
import { reactive, ref } from "vue";
import { Job } from "../enum/job.js";
import { KeyedRemote, Remote } from "../enum/remote.js";

const JobMatch = createEnumMatch(Job);
const JobAll = createEnumMatchExhaustive(Job);
const ResultAll = createEnumMatchExhaustive(Result<number, string>());
const RemoteMatch = createEnumMatch(Remote);
const RemoteAll = createEnumMatchExhaustive(KeyedRemote);

const count = ref<Remote<number, string>>(Remote.Idle());
const label = ref<Remote<string, number>>(Remote.Idle());
const job = ref(Job.Queued());
job.value = Job.Running({ pid: 7 });
const pid = job.value.match({ Running: ({ pid }) => pid, _: ({ tag }) => tag });
expectTypeOf(pid).toEqualTypeOf<number | "Queued" | "Failed">();
const live: Job = job.value;

const state = reactive({ result: Ok(1) as Result<number, string> });
expectTypeOf(state.result.map((n) => [n])).toEqualTypeOf<Result<number[], string>>();
defineProps<{ port: Option<number> }>();

const isNumber = (value: number) => value;
const isText = (value: string) => value;
</script>

<template>
  <JobMatch :of="job">
    <template #Running="{ pid }">
      {{ isNumber(pid) }}
      <!-- @vue-expect-error: a number -->
      {{ isText(pid) }}
    </template>
    <template #default="other">{{ other.is("Queued") }}</template>
  </JobMatch>
  <JobMatch :of="live">
    <!-- @vue-expect-error: no such variant -->
    <template #Paused>paused</template>
  </JobMatch>
  <!-- @vue-expect-error: another enum -->
  <JobMatch :of="port" />
  <JobAll :of="job">
    <template #Queued>queued</template>
    <template #Running="{ pid }">{{ isNumber(pid) }}</template>
    <template #Failed="error">{{ isText(error.message) }}</template>
    <!-- @vue-expect-error: no fallback -->
    <template #default>other</template>
  </JobAll>
  <ResultAll :of="state.result">
    <template #Ok="n">{{ isNumber(n) }}</template>
    <template #Err="why">{{ isText(why) }}</template>
  </ResultAll>
  <RemoteMatch :of="count">
    <template #Got="n">
      {{ isNumber(n) }}
      <!-- @vue-expect-error: a number -->
      {{ isText(n) }}
    </template>
    <template #default="other">{{ other.tag === "Failed" && isText(other.data) }}</template>
  </RemoteMatch>
  <RemoteAll :of="label">
    <template #Got="text">{{ isText(text) }}</template>
    <template #Failed="code">{{ isNumber(code) }}</template>
    <!-- @vue-expect-error: no fallback -->
    <template #default>other</template>
  </RemoteAll>
  <!-- @vue-expect-error: another enum -->
  <RemoteMatch :of="port" />
  <Match :on="port">
    <template #Some="{ tag, data }">
      {{ isText(tag) }} {{ isNumber(data) }}
      <!-- @vue-expect-error: a number -->
      {{ isText(data) }}
    </template>
    <!-- @vue-expect-error: no such variant -->
    <template #Ok>ok</template>
  </Match>
</template>
