<script setup lang="ts">
import { h, type VNode } from 'vue'
import { useThemeProvider, type ThemeMode, type ThemeSource } from '@/composables/use-theme'
import { cn } from '@/lib/cn'
import { checkModel, checkValues } from '@/lib/warn'
import type { VibeThemeProviderProps } from './types'
import { themeProviderVariants } from './variants'

const props = withDefaults(defineProps<VibeThemeProviderProps>(), { as: 'div' })

const emit = defineEmits<{
  /** Something inside asked for another mode. */
  'update:mode': [mode: ThemeMode]
  /** Something inside called `setTheme`. */
  'update:theme': [theme: ThemeSource | undefined]
}>()

defineSlots<{
  /** The themed content. */
  default?: (props: { isDark: boolean; toggleTheme: () => void }) => unknown
}>()

const modes: ThemeMode[] = ['light', 'dark', 'system']
checkValues(props, { mode: modes, defaultMode: modes, dir: ['ltr', 'rtl'] })
checkModel('v-model:mode')

const { attrs, script, isScoped, isDark, toggleTheme } = useThemeProvider(() => props.theme, {
  mode: () => props.mode,
  dir: () => props.dir,
  defaultMode: props.defaultMode,
  storageKey: props.storageKey,
  scoped: props.scoped,
  onModeChange: (mode) => emit('update:mode', mode),
  onThemeChange: (theme) => emit('update:theme', theme),
})

/** The parser runs this before it reaches the content. A template may not hold a script. */
const FirstPaint = (): VNode => h('script', { innerHTML: script.value, nonce: props.nonce })
</script>

<template>
  <component
    :is="as"
    :class="cn(themeProviderVariants({ scoped: isScoped }), attrs.class, props.class)"
    :style="attrs.style"
    :dir="attrs.dir"
    data-slot="theme-provider"
    :data-allow-mismatch="script && isScoped ? 'class' : undefined"
  >
    <FirstPaint v-if="script" />
    <slot :is-dark :toggle-theme />
  </component>
</template>
