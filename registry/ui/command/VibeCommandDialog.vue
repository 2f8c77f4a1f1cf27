<script setup lang="ts" generic="Entry extends CommandEntry">
import {
  VibeDialog,
  VibeDialogContent,
  VibeDialogTitle,
  VibeDialogTrigger,
} from '@/components/vibe/dialog'
import { VibeShortcut } from '@/components/vibe/shortcut'
import { useControllableState } from '@/composables/use-controllable-state'
import { useLabels } from '@/lib/labels'
import type { CommandEntry, VibeCommandDialogProps } from './types'
import VibeCommand from './VibeCommand.vue'
import VibeCommandShortcuts from './VibeCommandShortcuts.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCommandDialogProps<Entry>>(), {
  open: undefined,
  hotkey: 'K',
})

const emit = defineEmits<{
  /** An item was chosen, just before its own `onSelect` runs. */
  'select': [item: Entry]
  /** It opened or closed. */
  'update:open': [open: boolean]
}>()

defineSlots<{
  /** The button that opens it. */
  trigger?: () => unknown
  /** A row's content, in place of its icon, text and shortcut. */
  item?: (props: { item: Entry }) => unknown
  /** Shown when nothing matches. */
  empty?: (props: { search: string }) => unknown
  /** A strip under the list. */
  footer?: () => unknown
}>()

const word = useLabels('command', { title: 'Command palette' }, props)

const isOpen = useControllableState({
  value: () => props.open,
  defaultValue: () => props.defaultOpen,
  onChange: (open) => emit('update:open', open),
})

function finish(item: Entry): void {
  isOpen.value = false
  emit('select', item)
}

function run(item: Entry): void {
  finish(item)
  item.onSelect?.()
}
</script>

<template>
  <VibeDialog v-model:open="isOpen">
    <VibeDialogTrigger v-if="$slots.trigger" as-child><slot name="trigger" /></VibeDialogTrigger>
    <!-- Pinned by its top, so that the field stays still while the list grows and shrinks. -->
    <VibeDialogContent
      size="lg"
      class="top-[12dvh] max-h-[80dvh] translate-y-0 gap-0 p-0"
      close-button="hidden"
    >
      <VibeDialogTitle class="sr-only">{{ word('title') }}</VibeDialogTitle>
      <VibeCommand :items class="border-0" v-bind="$attrs" @select="finish">
        <template v-if="$slots.item" #item="{ item }"><slot name="item" :item /></template>
        <template v-if="$slots.empty" #empty="{ search }"><slot name="empty" :search /></template>
        <template v-if="$slots.footer" #footer><slot name="footer" /></template>
      </VibeCommand>
    </VibeDialogContent>
    <span v-if="hotkey" hidden
      ><VibeShortcut :keys="hotkey" ctrl listen @pressed="isOpen = !isOpen"
    /></span>
    <VibeCommandShortcuts v-if="listen" :items @pressed="run" />
  </VibeDialog>
</template>
