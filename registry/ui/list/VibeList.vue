<script setup lang="ts" generic="Item extends ListItem | ListEntry">
import { computed, useId, useTemplateRef } from 'vue'
import { CheckIcon, resolveIcon } from '@/components/vibe/icon'
import { keyOfItem, useListNavigation, type ItemKey } from '@/composables/use-list-navigation'
import { cn } from '@/lib/cn'
import { useLabels } from '@/lib/labels'
import { checkModel, checkValues } from '@/lib/warn'
import type { ListEntry, ListItem, VibeListProps } from './types'
import {
  listGroupVariants,
  listHeadingVariants,
  listItemVariants,
  ListVariants,
  listVariants,
} from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeListProps<Item>>(), {
  variant: 'plain',
  selectionMode: 'none',
})

const emit = defineEmits<{
  /** The selection changed. */
  'update:modelValue': [ids: ItemKey<Item>[]]
  /** An item of a listbox was clicked, or Enter was pressed on it. */
  'activate': [item: Item]
}>()

defineSlots<{
  /** Before an item's text, in place of its icon. */
  leading?: (props: { item: Item }) => unknown
  /** In place of an item's label and description. */
  item?: (props: { item: Item; selected: boolean }) => unknown
  /** After an item's text. */
  trailing?: (props: { item: Item }) => unknown
  /** Shown when there are no items. */
  empty?: () => unknown
}>()

checkValues(props, { variant: ListVariants, selectionMode: ['none', 'single', 'multiple'] })
checkModel()

const id = useId()
const word = useLabels('list', { empty: 'No items' }, props)

const groups = computed(() => {
  const byName = new Map<string | undefined, Item[]>()
  for (const item of props.items ?? []) {
    const members = byName.get(item.group) ?? []
    byName.set(item.group, members)
    members.push(item)
  }
  return [...byName].map(([name, members], index) => ({
    name,
    members,
    headingId: name && `${id}-${index}`,
  }))
})

const isListbox = computed(() => props.selectionMode !== 'none' && groups.value.length > 0)

const { itemAttrs, isSelected } = useListNavigation<Item>(
  computed(() => groups.value.flatMap(({ members }) => members)),
  {
    container: useTemplateRef('list'),
    selectionMode: () => props.selectionMode,
    value: () => props.modelValue,
    defaultValue: () => props.defaultValue,
    onChange: (ids) => emit('update:modelValue', ids),
    onActivate: (item) => emit('activate', item),
  },
)

/** A listbox holds groups of options. Otherwise each group is a list of its own. */
function groupAttrs(headingId: string | undefined): Record<string, string | undefined> {
  if (isListbox.value) return { 'role': headingId ? 'group' : 'none', 'aria-labelledby': headingId }
  return { 'role': 'list', 'aria-labelledby': headingId }
}
</script>

<template>
  <div
    ref="list"
    :role="isListbox ? 'listbox' : 'group'"
    :class="cn(listVariants({ variant }), props.class)"
    :aria-label="label"
    :aria-multiselectable="(isListbox && selectionMode === 'multiple') || undefined"
    data-slot="list"
    :data-variant="variant"
    v-bind="$attrs"
  >
    <div v-for="{ name, members, headingId } in groups" :key="name ?? ''">
      <div
        v-if="name"
        :id="headingId"
        :class="listHeadingVariants({ variant })"
        aria-hidden="true"
        data-slot="list-heading"
      >
        {{ name }}
      </div>
      <ul
        :class="listGroupVariants({ variant })"
        data-slot="list-group"
        v-bind="groupAttrs(headingId)"
      >
        <li
          v-for="item in members"
          :key="keyOfItem(item)"
          :class="listItemVariants({ variant, interactive: isListbox })"
          data-slot="list-item"
          v-bind="isListbox ? { role: 'option', ...itemAttrs(item) } : {}"
        >
          <slot name="leading" :item>
            <component
              :is="resolveIcon(item.icon)"
              v-if="item.icon"
              class="size-4 shrink-0 text-muted-foreground"
              aria-hidden="true"
            />
          </slot>
          <div class="min-w-0 flex-1">
            <slot name="item" :item :selected="isSelected(item)">
              <div class="truncate font-medium">{{ item.label }}</div>
              <div v-if="item.description" class="truncate text-muted-foreground">
                {{ item.description }}
              </div>
            </slot>
          </div>
          <slot name="trailing" :item />
          <CheckIcon
            v-if="isListbox"
            :class="
              cn('size-4 shrink-0 text-primary-subtle-foreground', !isSelected(item) && 'invisible')
            "
            aria-hidden="true"
          />
        </li>
      </ul>
    </div>
    <slot v-if="groups.length === 0" name="empty">
      <p class="px-4 py-6 text-center text-muted-foreground">{{ word('empty') }}</p>
    </slot>
  </div>
</template>
