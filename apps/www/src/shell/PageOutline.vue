<script setup lang="ts">
import { onMounted, onUnmounted, shallowRef } from 'vue'
import type { Heading } from '../model.ts'

const props = defineProps<{ headings: Heading[] }>()

/** A heading counts as reached once it is this near the top of the window. */
const readingLine = 140

const current = shallowRef<string>()

function follow(): void {
  current.value = props.headings.findLast(
    ({ id }) =>
      (document.getElementById(id)?.getBoundingClientRect().top ?? Infinity) < readingLine,
  )?.id
}

onMounted(() => addEventListener('scroll', follow, { passive: true }))
onUnmounted(() => removeEventListener('scroll', follow))
</script>

<template>
  <nav aria-label="On this page" class="text-[0.8125rem]">
    <p class="mb-3 font-medium">On this page</p>
    <ul class="border-s border-border">
      <li v-for="{ id, title, level } in headings" :key="id">
        <a
          :href="`#${id}`"
          :aria-current="id === current ? 'location' : undefined"
          class="rail-link py-1"
          :class="{ 'ps-6.5!': level > 2 }"
        >
          {{ title }}
        </a>
      </li>
    </ul>
  </nav>
</template>
