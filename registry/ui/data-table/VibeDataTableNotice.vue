<script setup lang="ts">
import { buttonVariants } from '@/components/vibe/button'
import { VibeEmpty } from '@/components/vibe/empty'
import { CircleAlertIcon, InboxIcon, SearchIcon } from '@/components/vibe/icon'
import { VibeSkeleton } from '@/components/vibe/skeleton'
import { VibeTableCell } from '@/components/vibe/table'
import { cn } from '@/lib/cn'
import type { DataTableWord } from './labels'

defineProps<{
  /** Why there are no rows to show. */
  state: 'loading' | 'error' | 'noResults' | 'empty'
  columnCount: number
  /** How many rows stand in for those being loaded. */
  placeholderCount: number
  reason?: string
  word: DataTableWord
}>()

const emit = defineEmits<{
  /** The button that tries again, or that clears the filters, was pressed. */
  recover: []
}>()

defineSlots<{
  /** In place of the message. */
  default?: () => unknown
}>()

const icons = { error: CircleAlertIcon, noResults: SearchIcon, empty: InboxIcon }
</script>

<template>
  <tbody v-if="state === 'loading'" class="[&>tr:last-child>*]:border-b-0" aria-hidden="true">
    <tr v-for="row in placeholderCount" :key="row">
      <VibeTableCell v-for="cell in columnCount" :key="cell"
        ><VibeSkeleton class="h-3.5 w-2/3 min-w-4"
      /></VibeTableCell>
    </tr>
  </tbody>
  <tbody v-else>
    <tr>
      <td :colspan="columnCount">
        <!-- As wide as what shows of the table, so the message is centred even where it scrolls. -->
        <div
          :key="state"
          class="sticky start-0 w-[100cqw]"
          :role="state === 'error' ? 'alert' : undefined"
        >
          <slot>
            <VibeEmpty size="sm" :icon="icons[state]" :title="word(state)" :description="reason">
              <template v-if="state !== 'empty'" #actions>
                <button
                  type="button"
                  :class="cn(buttonVariants({ variant: 'outline', size: 'sm' }))"
                  data-slot="button"
                  @click="emit('recover')"
                >
                  {{ word(state === 'error' ? 'retry' : 'clear') }}
                </button>
              </template>
            </VibeEmpty>
          </slot>
        </div>
      </td>
    </tr>
  </tbody>
</template>
