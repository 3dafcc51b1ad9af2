<script setup lang="ts">
import { createEnumMatchExhaustive } from "iron-enum/vue";
import { ref } from "vue";
import { load, Screen } from "./screen.js";

const ScreenMatch = createEnumMatchExhaustive(Screen);
const screen = ref(Screen.Idle());
const start = () => load((next) => (screen.value = next));
</script>

<template>
  <ScreenMatch :of="screen">
    <template #Idle><button type="button" @click="start">Load crates</button></template>
    <template #Loading><p role="status">Loading…</p></template>
    <template #Loaded="crates">
      <ul>
        <li v-for="crate in crates" :key="crate.name">{{ crate.name }} <small>{{ crate.about }}</small></li>
      </ul>
    </template>
    <template #Failed="reason">
      <p role="alert">{{ reason }}</p>
      <button type="button" @click="start">Retry</button>
    </template>
  </ScreenMatch>
</template>
