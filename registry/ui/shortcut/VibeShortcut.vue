<script setup lang="ts">
import { computed, onMounted, shallowRef, watchPostEffect } from 'vue'
import { useOnPage } from '@/composables/use-on-page'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkValues } from '@/lib/warn'
import { belongsToFocus, keyName, matchesKeys, modifiersOf } from './keys'
import type { VibeShortcutProps } from './types'
import { shortcutKeyVariants, ShortcutSizes, shortcutVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeShortcutProps>(), { size: 'sm', preventDefault: true })

const emit = defineEmits<{
  /** The keys were pressed while `listen` is set. Holding them does not repeat it. */
  pressed: [event: KeyboardEvent]
}>()

checkValues(props, { size: ShortcutSizes })

const names = {
  ctrl: 'Ctrl',
  alt: 'Alt',
  shift: 'Shift',
  meta: 'Win',
  command: 'Command',
  option: 'Option',
  enter: 'Enter',
  escape: 'Esc',
  space: 'Space',
  arrowup: 'Up arrow',
  arrowdown: 'Down arrow',
  arrowleft: 'Left arrow',
  arrowright: 'Right arrow',
}
const word = useLabels('shortcut', names)
const hasName = (key: string): key is keyof typeof names => key in names

const arrows: Record<string, string> = {
  arrowup: '↑',
  arrowdown: '↓',
  arrowleft: '←',
  arrowright: '→',
}
const appleNames: Record<string, string> = { meta: 'command', alt: 'option' }
const appleSymbols: Record<string, string> = { ...arrows, command: '⌘', option: '⌥', shift: '⇧' }

// The server cannot know the device, so this changes only after hydration.
const isApple = shallowRef(false)
const modifiers = computed(() => modifiersOf(props, isApple.value))

const caps = computed(() =>
  [...modifiers.value, props.keys].map((key) => {
    const name = (isApple.value && appleNames[key]) || keyName(key)
    const text = hasName(name) ? word(name) : key.charAt(0).toUpperCase() + key.slice(1)
    return { text, symbol: (isApple.value ? appleSymbols : arrows)[name] }
  }),
)

const heldCode = shallowRef<string>()

function press(event: KeyboardEvent): void {
  if (!matchesKeys(event, props.keys, modifiers.value) || belongsToFocus(event)) return
  heldCode.value = event.code
  if (!props.listen) return
  if (props.preventDefault) event.preventDefault()
  if (!event.repeat) emit('pressed', event)
}

function release(): void {
  heldCode.value = undefined
}

const modifierKey = /^(?:Control|Alt|Shift|Meta)$/

function releaseKey(event: KeyboardEvent): void {
  // macOS sends no `keyup` for a key that is let go under Command, so a modifier ends it too.
  if (event.code === heldCode.value || modifierKey.test(event.key)) release()
}

const applePlatform = /Mac|iPhone|iPad/

onMounted(() => (isApple.value = applePlatform.test(navigator.platform)))

function start(): void {
  window.addEventListener('keydown', press)
  window.addEventListener('keyup', releaseKey, true)
  window.addEventListener('blur', release)
}

function stop(): void {
  window.removeEventListener('keydown', press)
  window.removeEventListener('keyup', releaseKey, true)
  window.removeEventListener('blur', release)
  release()
}

const isOnPage = useOnPage()

watchPostEffect((onCleanup) => {
  if (isOnPage.value) start()
  onCleanup(stop)
})
</script>

<template>
  <kbd
    :class="cn(shortcutVariants(), props.class)"
    data-slot="shortcut"
    :data-size="size"
    :data-active="heldCode !== undefined || undefined"
    v-bind="$attrs"
  >
    <kbd
      v-for="({ text, symbol }, index) in caps"
      :key="index"
      :class="shortcutKeyVariants({ size })"
      data-slot="shortcut-key"
    >
      <template v-if="symbol">
        <span aria-hidden="true">{{ symbol }}</span>
        <span class="sr-only">{{ text }}</span>
      </template>
      <template v-else>{{ text }}</template>
    </kbd>
  </kbd>
</template>
