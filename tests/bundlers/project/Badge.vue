<script setup lang="ts">
import { type Option, Some } from "iron-enum";
import { computed, ref } from "vue";

const count = ref<Option<number>>(Some(2));
const doubled = computed(() => count.value.match({ Some: (n: number) => n * 2, None: () => 0 }));
const fail = () =>
  count.value.match({
    Some: () => {
      throw new Error("in a component");
    },
    None: () => "",
  });

function place(): string | undefined {
  try {
    return fail();
  } catch (error) {
    return (error as Error).stack?.match(/([\w.]+)(?:\?\S*)?(:\d+):\d+/)?.slice(1).join("");
  }
}
</script>

<template>
  <b>{{ count.match({ Some: (n) => n + doubled, None: () => 0 }) }} {{ place() }}</b>
</template>
