<script setup lang="ts" generic="Node extends TreeNode | TreeEntry">
import { computed, nextTick, useTemplateRef, watch } from 'vue'
import { CheckIcon, ChevronRightIcon, resolveIcon } from '@/components/vibe/icon'
import { VibeSpinner } from '@/components/vibe/spinner'
import { useControllableState } from '@/composables/use-controllable-state'
import { useDirection } from '@/composables/use-direction'
import { keyOfItem, useListNavigation, type ItemKey } from '@/composables/use-list-navigation'
import { cn } from '@/lib/cn'
import { checkModel, checkValues } from '@/lib/warn'
import { isBranch, visibleRows, type TreeRow } from './rows'
import type { TreeEntry, TreeNode, VibeTreeProps } from './types'
import { treeChevronVariants, treeItemVariants, treeToggleVariants, treeVariants } from './variants'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<VibeTreeProps<Node>>(), { selectionMode: 'single' })

const emit = defineEmits<{
  /** The selection changed. */
  'update:modelValue': [ids: ItemKey<Node>[]]
  /** A branch was opened or closed. */
  'update:expanded': [ids: ItemKey<Node>[]]
  /** The user opened a branch: the moment to load a lazy one's children. */
  'expand': [node: Node]
  /** A node was clicked, or Enter was pressed on it. */
  'activate': [node: Node]
}>()

defineSlots<{
  /** Before a node's text, in place of its icon. */
  leading?: (props: { item: Node; expanded: boolean }) => unknown
  /** In place of a node's label. */
  item?: (props: { item: Node; level: number; selected: boolean }) => unknown
  /** After a node's text. */
  trailing?: (props: { item: Node }) => unknown
}>()

checkValues(props, { selectionMode: ['none', 'single', 'multiple'] })
checkModel('v-model or v-model:expanded')

const dir = useDirection()
const container = useTemplateRef('tree')

const expandedIds = useControllableState<ItemKey<Node>[]>({
  value: () => (props.expanded === null ? [] : props.expanded),
  defaultValue: () => props.defaultExpanded ?? [],
  onChange: (ids) => emit('update:expanded', ids),
})
const rows = computed(() => visibleRows(props.items ?? [], new Set(expandedIds.value)))

const { itemAttrs, isSelected, focusItem } = useListNavigation<TreeRow<Node>>(rows, {
  container,
  selectionMode: () => props.selectionMode,
  value: () => props.modelValue,
  defaultValue: () => props.defaultValue,
  onChange: (ids) => emit('update:modelValue', ids),
  onActivate(row) {
    // While picking several nodes, a branch that closed on each click would hide the others.
    if (props.selectionMode !== 'multiple') toggle(row)
    emit('activate', row.node)
  },
})

function open(nodes: readonly Node[]): void {
  const closed = nodes.filter(
    (node) => isBranch(node) && !node.disabled && !expandedIds.value.includes(keyOfItem(node)),
  )
  if (closed.length === 0) return
  expandedIds.value = [...expandedIds.value, ...closed.map(keyOfItem)]
  for (const node of closed) emit('expand', node)
}

function toggle(row: TreeRow<Node>): void {
  if (!row.isExpanded) open([row.node])
  else if (!row.disabled) expandedIds.value = expandedIds.value.filter((id) => id !== row.id)
}

function onBranchKey(row: TreeRow<Node>, event: KeyboardEvent): void {
  if (event.target !== event.currentTarget || event.altKey || event.metaKey) return
  const [outward, inward] =
    dir.value === 'rtl' ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']

  if (event.key === '*') open(row.siblings)
  else if (event.key === inward && !row.isExpanded) toggle(row)
  else if (event.key === inward) focusItem(rows.value.find(({ parent }) => parent?.id === row.id))
  else if (event.key === outward && row.isExpanded && !row.disabled) toggle(row)
  else if (event.key === outward) focusItem(row.parent)
  else return
  event.preventDefault()
}

// When the owner closes or removes what has focus, its nearest ancestor takes over.
watch(rows, (next, previous) => {
  const index = Array.from(container.value?.children ?? []).findIndex((element) =>
    element.matches(':focus'),
  )
  let row: (typeof previous)[number] | undefined = previous[index]
  while (row && !next.some(({ id }) => id === row?.id)) row = row.parent
  const heir = row
  if (heir && heir !== previous[index]) void nextTick().then(() => focusItem(heir))
})
</script>

<template>
  <div
    ref="tree"
    role="tree"
    :class="cn(treeVariants(), props.class)"
    :aria-label="label"
    :aria-multiselectable="selectionMode === 'multiple' || undefined"
    data-slot="tree"
    v-bind="$attrs"
  >
    <div
      v-for="row in rows"
      :key="row.id"
      role="treeitem"
      :class="treeItemVariants()"
      :style="{ '--tree-depth': row.level - 1 }"
      :aria-level="row.level"
      :aria-posinset="row.position"
      :aria-setsize="row.siblings.length"
      :aria-expanded="row.isBranch ? row.isExpanded : undefined"
      :aria-busy="row.isLoading || undefined"
      data-slot="tree-item"
      v-bind="itemAttrs(row)"
      @keydown.capture="onBranchKey(row, $event)"
    >
      <span
        v-if="row.isBranch"
        :class="treeToggleVariants()"
        aria-hidden="true"
        data-slot="tree-toggle"
        @click.stop="toggle(row)"
      >
        <VibeSpinner v-if="row.isLoading" size="sm" />
        <ChevronRightIcon v-else :class="treeChevronVariants({ expanded: row.isExpanded })" />
      </span>
      <span v-else :class="treeToggleVariants()" data-slot="tree-toggle" />
      <slot name="leading" :item="row.node" :expanded="row.isExpanded">
        <component
          :is="resolveIcon(row.node.icon)"
          v-if="row.node.icon"
          class="size-4 shrink-0 opacity-70"
          aria-hidden="true"
        />
      </slot>
      <span class="min-w-0 flex-1 truncate">
        <slot name="item" :item="row.node" :level="row.level" :selected="isSelected(row)">{{
          row.label
        }}</slot>
      </span>
      <slot name="trailing" :item="row.node" />
      <CheckIcon
        v-if="selectionMode === 'multiple' && isSelected(row)"
        class="size-4 shrink-0"
        aria-hidden="true"
      />
    </div>
  </div>
</template>
