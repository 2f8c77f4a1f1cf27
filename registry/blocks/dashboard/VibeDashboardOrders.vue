<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { VibeAlertDialog } from '@/components/vibe/alert-dialog'
import { VibeButton } from '@/components/vibe/button'
import { VibeCard } from '@/components/vibe/card'
import {
  VibeDataTable,
  type DataTableColumn,
  type DataTableQuery,
} from '@/components/vibe/data-table'
import { VibeDropdownMenu } from '@/components/vibe/dropdown-menu'
import { CreditCardIcon, PackageIcon } from '@/components/vibe/icon'
import type { MenuEntry } from '@/components/vibe/menu'
import type { DashboardFormats } from './formats'
import type { DashboardOrder, DashboardOrderStatus } from './types'
import VibeDashboardPerson from './VibeDashboardPerson.vue'
import VibeDashboardStatus from './VibeDashboardStatus.vue'

const props = defineProps<{
  orders: DashboardOrder[]
  busyIds: Set<string>
  formats: DashboardFormats
  changeStatus: (order: DashboardOrder, status: DashboardOrderStatus) => Promise<void>
}>()

const query = defineModel<Partial<DataTableQuery>>('query')

// Two refs, so that the dialog keeps its text while it fades out.
const toRefund = shallowRef<DashboardOrder>()
const isConfirming = ref(false)

const columns = computed<DataTableColumn<DashboardOrder>[]>(() => [
  { key: 'id', label: 'Order', hideable: false },
  { key: 'customer', label: 'Customer' },
  { key: 'status', label: 'Status', filterOptions: ['Paid', 'Shipped', 'Refunded'] },
  { key: 'date', label: 'Date', format: props.formats.day },
  { key: 'total', label: 'Total', align: 'end', format: props.formats.money },
  { key: 'actions', label: 'Actions', display: true, align: 'end', width: 64 },
])

function askToRefund(order: DashboardOrder): void {
  toRefund.value = order
  isConfirming.value = true
}

async function refund(): Promise<void> {
  if (toRefund.value) await props.changeStatus(toRefund.value, 'Refunded')
}

function menuFor(order: DashboardOrder): MenuEntry[] {
  const isBusy = props.busyIds.has(order.id)
  return [
    {
      label: 'Mark as shipped',
      icon: PackageIcon,
      disabled: isBusy || order.status !== 'Paid',
      onSelect: () => props.changeStatus(order, 'Shipped'),
    },
    {
      label: 'Refund',
      icon: CreditCardIcon,
      variant: 'danger',
      disabled: isBusy || order.status === 'Refunded',
      onSelect: () => askToRefund(order),
    },
  ]
}
</script>

<template>
  <VibeCard class="p-4">
    <VibeDataTable
      v-model:query="query"
      label="Orders"
      :rows="orders"
      :columns
      row-key="id"
      searchable
      column-menu
      variant="plain"
      size="lg"
      class="whitespace-nowrap"
    >
      <template #cell-customer="{ row }"
        ><VibeDashboardPerson :name="row.customer" :detail="row.email" compact
      /></template>
      <template #cell-status="{ row }"><VibeDashboardStatus :status="row.status" /></template>
      <template #cell-actions="{ row }">
        <VibeDropdownMenu :items="menuFor(row)" align="end">
          <template #trigger
            ><VibeButton
              variant="ghost"
              size="icon"
              icon="ellipsis"
              :aria-label="`Actions for ${row.id}`"
          /></template>
        </VibeDropdownMenu>
      </template>
    </VibeDataTable>

    <VibeAlertDialog
      v-model:open="isConfirming"
      :title="`Refund order ${toRefund?.id}?`"
      :description="
        toRefund &&
        `${toRefund.customer} gets ${formats.money(toRefund.total)} back. This cannot be undone.`
      "
      variant="danger"
      confirm-label="Refund"
      :action="refund"
    />
  </VibeCard>
</template>
