<script setup lang="ts">
import { nextTick, onMounted, shallowRef, useTemplateRef, watch } from 'vue'
import { CheckIcon, XIcon } from '@/components/vibe/icon'
import { useTheme } from '@/composables/use-theme'
import { contrast, displayable, parseShade } from '../../../../cli/transform/theme/colors.ts'

const pairs = [
  { name: 'Text', colors: 'bg-background text-foreground', atLeast: 4.5 },
  { name: 'Muted text', colors: 'bg-muted text-muted-foreground', atLeast: 4.5 },
  { name: 'Button', colors: 'bg-primary text-primary-foreground', atLeast: 4.5 },
  { name: 'Subtle', colors: 'bg-primary-subtle text-primary-subtle-foreground', atLeast: 4.5 },
  { name: 'Field edge', colors: 'bg-background text-input', atLeast: 3 },
  { name: 'Focus ring', colors: 'bg-background text-ring', atLeast: 3 },
]

const list = useTemplateRef('list')
const ratios = shallowRef<(number | undefined)[]>([])

/** Read from the page, since the browser works out the shades that a theme does not set. */
async function measure(): Promise<void> {
  await nextTick()
  ratios.value = [...(list.value?.querySelectorAll('[data-sample]') ?? [])].map((sample) => {
    const { color, backgroundColor } = getComputedStyle(sample)
    const [front, back] = [color, backgroundColor].map(parseShade)
    // Rounded down, so that a miss never shows as a pass.
    return front && back && Math.floor(contrast(displayable(front), displayable(back)) * 10) / 10
  })
}

const { theme, isDark } = useTheme()
onMounted(measure)
watch([theme, isDark], measure)
</script>

<template>
  <ul
    ref="list"
    aria-label="Contrast"
    class="grid grid-cols-2 gap-x-3 gap-y-4 @lg:grid-cols-3 @4xl:grid-cols-6"
  >
    <li
      v-for="({ name, colors, atLeast }, at) in pairs"
      :key="name"
      class="flex items-center gap-2.5"
    >
      <span
        data-sample
        aria-hidden="true"
        class="grid size-10 shrink-0 place-items-center rounded-lg border border-border text-sm font-semibold"
        :class="colors"
      >
        <template v-if="atLeast > 3">Aa</template>
        <span v-else class="size-5 rounded-sm border-2" />
      </span>
      <span class="min-w-0">
        <span class="block truncate text-xs text-muted-foreground">{{ name }}</span>
        <span class="flex h-5 items-center gap-1 text-sm font-semibold tabular-nums">
          <template v-if="ratios[at]">
            <span dir="ltr">{{ ratios[at].toFixed(1) }}:1</span>
            <CheckIcon
              v-if="ratios[at] >= atLeast"
              class="size-3.5 text-success-subtle-foreground"
            />
            <XIcon v-else class="size-3.5 text-destructive-subtle-foreground" />
            <span class="sr-only"
              >{{ ratios[at] >= atLeast ? 'meets' : 'misses' }} {{ atLeast }}:1</span
            >
          </template>
        </span>
      </span>
    </li>
  </ul>
</template>
