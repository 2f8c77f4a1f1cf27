<script setup lang="ts">
import { shallowRef, useTemplateRef, watch } from 'vue'
import { VibeButton } from '@/components/vibe/button'
import { VibeSpinner } from '@/components/vibe/spinner'
import type { ItemCode } from '../model.ts'
import { fetchData } from '../shared/site-data.ts'
import { useSeen } from '../shared/use-seen.ts'

const props = defineProps<{ item: string }>()

defineSlots<{ default: (props: { code: ItemCode }) => unknown }>()

const code = shallowRef<ItemCode>()
const hasFailed = shallowRef(false)

async function load(): Promise<void> {
  hasFailed.value = false
  code.value = await fetchData<ItemCode>(`code/${props.item}`).catch(() => undefined)
  hasFailed.value = !code.value
}

watch(useSeen(useTemplateRef('placeholder')), load)
</script>

<template>
  <slot v-if="code" :code />
  <div
    v-else
    ref="placeholder"
    class="code-frame flex min-h-48 items-center justify-center text-sm text-muted-foreground"
  >
    <p v-if="hasFailed" role="alert" class="flex items-center gap-3">
      The code did not load.
      <VibeButton variant="outline" size="sm" @click="load">Try again</VibeButton>
    </p>
    <VibeSpinner v-else />
  </div>
</template>
