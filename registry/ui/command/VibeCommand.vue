<script setup lang="ts" generic="Entry extends CommandEntry">
import { computed, nextTick, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { resolveIcon, SearchIcon } from '@/components/vibe/icon'
import { optionHeadingVariants, optionVariants } from '@/components/vibe/layer'
import { VibeShortcut } from '@/components/vibe/shortcut'
import { VibeSpinner } from '@/components/vibe/spinner'
import { useControllableState } from '@/composables/use-controllable-state'
import { stepOfKey, walk } from '@/lib/arrow-keys'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkModel } from '@/lib/warn'
import { groupCommands, useCommandResults } from './results'
import type { CommandEntry, VibeCommandProps } from './types'
import VibeCommandShortcuts from './VibeCommandShortcuts.vue'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeCommandProps<Entry>>(), { filter: true, limit: 100 })

const emit = defineEmits<{
  /** An item was chosen, just before its own `onSelect` runs. */
  'select': [item: Entry]
  /** The text in the field changed. */
  'update:search': [search: string]
}>()

defineSlots<{
  /** A row's content, in place of its icon, text and shortcut. */
  item?: (props: { item: Entry }) => unknown
  /** Shown when nothing matches. */
  empty?: (props: { search: string }) => unknown
  /** A strip under the list. */
  footer?: () => unknown
}>()

checkModel('v-model:search')

const word = useLabels(
  'command',
  { search: 'Search commands', empty: 'Nothing matches', count: 'Results: {count}' },
  props,
)
const id = useId()
const list = useTemplateRef<HTMLElement>('list')

const query = useControllableState({
  value: () => props.search,
  defaultValue: '',
  onChange: (search) => emit('update:search', search),
})

const results = useCommandResults(
  () => props.items ?? [],
  () => (props.filter ? query.value : ''),
)
const groups = computed(() => groupCommands(results.value.slice(0, props.limit)))
const rows = computed(() => groups.value.flatMap((group) => group.entries))
const enabled = computed(() => rows.value.filter((entry) => !entry.disabled))

// A position, not an entry, so that it holds when the owner passes fresh objects.
const position = shallowRef(0)
const active = computed(() => enabled.value[position.value] ?? enabled.value[0])
const rowId = (entry: Entry): string => `${id}-${rows.value.indexOf(entry)}`

watch(query, () => {
  position.value = 0
  list.value?.scrollTo?.(0, 0)
})

/** Not `v-model`, which would hold the filter back while an input method is composing. */
function type(event: Event): void {
  query.value = (event.target as HTMLInputElement).value
}

async function move(step: number): Promise<void> {
  const count = enabled.value.length
  if (!active.value) return
  position.value = walk(enabled.value.indexOf(active.value), step, { count, loop: true })
  await nextTick()
  list.value?.querySelector('[aria-selected=true]')?.scrollIntoView?.({ block: 'nearest' })
}

function choose(entry: Entry | undefined): void {
  if (!entry || entry.disabled) return
  emit('select', entry)
  entry.onSelect?.()
}

function handleKey(event: KeyboardEvent): void {
  // Safari ends a composition before its Enter arrives, and marks that key with code 229.
  if (event.isComposing || event.keyCode === 229) return
  const step = stepOfKey(event.key, { orientation: 'vertical', pages: true })
  // Home and End are left to move the caret.
  if (step && Number.isFinite(step)) void move(step)
  else if (event.key === 'Enter') choose(active.value)
  else return
  event.preventDefault()
}
</script>

<template>
  <div
    :class="
      cn(
        'vibe-command flex min-h-0 flex-col overflow-hidden rounded-surface border border-border bg-popover text-control text-popover-foreground',
        props.class,
      )
    "
    data-slot="command"
  >
    <div
      class="flex shrink-0 items-center gap-2 border-b border-border px-3.5 text-muted-foreground has-focus-visible:border-ring"
    >
      <VibeSpinner v-if="loading" class="size-4" />
      <SearchIcon v-else class="size-4 shrink-0" />
      <input
        class="vibe-command-input h-12 min-w-0 grow text-foreground outline-none placeholder:text-muted-foreground pointer-coarse:text-base"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        aria-autocomplete="list"
        :value="query"
        :placeholder="word('search')"
        :aria-label="word('search')"
        :aria-controls="id"
        :aria-expanded="rows.length > 0"
        :aria-activedescendant="active && rowId(active)"
        data-slot="command-input"
        v-bind="$attrs"
        @input="type"
        @keydown="handleKey"
      />
    </div>
    <!-- A press on a row leaves focus in the field. -->
    <div
      :id
      ref="list"
      role="listbox"
      class="vibe-command-list max-h-80 scroll-pt-9 scroll-pb-1 overflow-y-auto overscroll-contain p-1"
      tabindex="-1"
      :aria-label="word('search')"
      :hidden="rows.length === 0"
      data-slot="command-list"
      @mousedown.prevent
    >
      <div
        v-for="{ label, entries } in groups"
        :key="label ?? ''"
        role="group"
        class="vibe-command-group not-first:mt-1"
        :aria-label="label"
        data-slot="command-group"
      >
        <div v-if="label" :class="optionHeadingVariants()" aria-hidden="true">{{ label }}</div>
        <div
          v-for="(entry, index) in entries"
          :id="rowId(entry)"
          :key="index"
          role="option"
          :class="cn('vibe-command-item', optionVariants(), 'min-h-control')"
          :aria-selected="entry === active"
          :aria-disabled="entry.disabled || undefined"
          data-slot="command-item"
          :data-highlighted="entry === active || undefined"
          :data-disabled="entry.disabled || undefined"
          @pointermove="position = enabled.indexOf(entry)"
          @click="choose(entry)"
        >
          <slot name="item" :item="entry">
            <component
              :is="resolveIcon(entry.icon)"
              v-if="entry.icon"
              class="vibe-icon size-4 shrink-0 text-muted-foreground"
              aria-hidden="true"
              data-slot="icon"
            />
            <span class="truncate">
              {{ entry.label }}
              <span v-if="entry.description" class="ms-1 text-muted-foreground">{{
                entry.description
              }}</span>
            </span>
            <VibeShortcut v-if="entry.shortcut" v-bind="entry.shortcut" class="ms-auto shrink-0" />
          </slot>
        </div>
      </div>
    </div>
    <div role="status">
      <div v-if="rows.length === 0 && !loading" class="px-4 py-8 text-center text-muted-foreground">
        <slot name="empty" :search="query">{{ word('empty') }}</slot>
      </div>
      <span v-else-if="query && !loading" class="sr-only">{{
        word('count', { count: results.length })
      }}</span>
    </div>
    <div
      v-if="$slots.footer"
      class="border-t border-border px-3.5 py-2 text-xs text-muted-foreground"
    >
      <slot name="footer" />
    </div>
    <VibeCommandShortcuts v-if="listen" :items @pressed="choose" />
  </div>
</template>
