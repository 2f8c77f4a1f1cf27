<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { VibeDialog, VibeDialogTitle } from '@/components/vibe/dialog'
import { VibeSheetContent } from '@/components/vibe/sheet'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import { useMediaQuery } from '@/composables/use-media-query'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkModel, checkValues } from '@/lib/warn'
import { rememberFlag } from './memory'
import { phoneQuery, registerSidebar, sidebarContext } from './state'
import type { VibeSidebarProps } from './types'
import { sidebarVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeSidebarProps>(), {
  name: 'main',
  side: 'start',
  collapseTo: 'icons',
  collapsed: undefined,
  remember: true,
})

const emit = defineEmits<{
  /** It collapsed or expanded on a wide screen. */
  'update:collapsed': [collapsed: boolean]
}>()

defineSlots<{
  /** Pinned at the top. `collapsed` is true while only icons show. */
  header?: (props: { collapsed: boolean }) => unknown
  /** The groups and items, which scroll. */
  default?: (props: { collapsed: boolean }) => unknown
  /** Pinned at the bottom. */
  footer?: (props: { collapsed: boolean }) => unknown
}>()

checkValues(props, { side: ['start', 'end'], collapseTo: ['icons', 'nothing'] })
checkModel('v-model:collapsed')

const word = useLabels('sidebar', { nav: 'Sidebar' }, props)
const dir = useDirection()
const isPhone = useMediaQuery(phoneQuery)
const isSheetOpen = ref(false)

const isCollapsed = useControllableState({
  value: () => props.collapsed,
  defaultValue: () => props.defaultCollapsed,
  onChange: (collapsed) => emit('update:collapsed', collapsed),
})

const showsIconsOnly = computed(
  () => isCollapsed.value && !isPhone.value && props.collapseTo === 'icons',
)
const tooltipSide = computed(() =>
  (props.side === 'start') === (dir.value === 'ltr') ? 'right' : 'left',
)
const context = { isCollapsed, isSheetOpen, showsIconsOnly, tooltipSide }
sidebarContext.provide(context)
registerSidebar(props.name, context)

if (props.remember) rememberFlag(`vibe-sidebar-collapsed:${props.name}`, isCollapsed)
watch(isPhone, () => (isSheetOpen.value = false))

function closeOnLink(event: MouseEvent): void {
  if ((event.target as Element).closest('a[href]')) isSheetOpen.value = false
}

const frame = computed(() =>
  isPhone.value
    ? { side: props.side, class: cn('w-72 gap-0 p-0'), closeButton: 'hidden' }
    : {
        'class': cn(
          sidebarVariants({ side: props.side, collapseTo: props.collapseTo }),
          props.class,
        ),
        'data-slot': 'sidebar',
        'data-side': props.side,
        'data-collapsed': isCollapsed.value || undefined,
      },
)
</script>

<template>
  <VibeDialog v-model:open="isSheetOpen">
    <component :is="isPhone ? VibeSheetContent : 'div'" v-bind="frame">
      <VibeDialogTitle v-if="isPhone" class="sr-only">{{ word('nav') }}</VibeDialogTitle>
      <nav
        class="flex h-full flex-col"
        :aria-label="word('nav')"
        v-bind="$attrs"
        @click="closeOnLink"
      >
        <div
          v-if="$slots.header"
          class="vibe-sidebar-header flex flex-col gap-0.5 p-2"
          data-slot="sidebar-header"
        >
          <slot name="header" :collapsed="showsIconsOnly" />
        </div>
        <div
          class="vibe-sidebar-body flex min-h-0 grow flex-col gap-0.5 overflow-x-hidden overflow-y-auto p-2"
          :class="{ '[scrollbar-width:none]': showsIconsOnly }"
          data-slot="sidebar-body"
        >
          <slot :collapsed="showsIconsOnly" />
        </div>
        <div
          v-if="$slots.footer"
          class="vibe-sidebar-footer flex flex-col gap-0.5 border-t border-border p-2"
          data-slot="sidebar-footer"
        >
          <slot name="footer" :collapsed="showsIconsOnly" />
        </div>
      </nav>
    </component>
  </VibeDialog>
</template>
