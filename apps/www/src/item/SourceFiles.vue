<script setup lang="ts">
import { shallowRef } from 'vue'
import { VibeNativeSelect } from '@/components/vibe/native-select'
import { VibeToggleGroup } from '@/components/vibe/toggle-group'
import type { ItemCode } from '../model.ts'
import CodeBlock from '../shared/CodeBlock.vue'
import { usePreference } from '../shared/use-preference.ts'
import LazyCode from './LazyCode.vue'

type Listing = ItemCode['files']['TypeScript'][number]

defineProps<{ item: string }>()

const languages = ['TypeScript', 'JavaScript'] as const
const language = usePreference('vibe-language', languages)
const chosen = shallowRef('')

/** The chosen file, whichever language it was chosen in. */
function shownOf({ files }: ItemCode): Listing | undefined {
  const stem = (path: string): string => path.replace(/\.[jt]s$/, '')
  const listings = files[language.value]
  return listings.find(({ path }) => stem(path) === stem(chosen.value)) ?? listings[0]
}
</script>

<template>
  <div data-source>
    <LazyCode v-slot="{ code }" :item>
      <div
        class="flex flex-wrap items-center justify-between gap-2 rounded-t-surface border border-b-0 border-border p-2.5"
      >
        <div class="max-w-md min-w-0 grow basis-56">
          <VibeNativeSelect
            :model-value="shownOf(code)?.path"
            :options="code.files[language].map(({ path }) => path)"
            size="sm"
            aria-label="File"
            @update:model-value="chosen = String($event)"
          />
        </div>
        <VibeToggleGroup
          v-model="language"
          :options="languages"
          size="sm"
          mandatory
          aria-label="Language"
        />
      </div>
      <CodeBlock
        :key="shownOf(code)?.path"
        :html="shownOf(code)?.html"
        copy-label="Copy file"
        class="numbered-lines max-h-[32rem] rounded-t-none"
      />
    </LazyCode>
  </div>
</template>
