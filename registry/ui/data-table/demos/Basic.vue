<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import { VibeDataTable, type DataTableColumn } from '@/components/vibe/data-table'

const statuses = {
  Paid: 'success-subtle',
  Due: 'warning-subtle',
  Overdue: 'danger-subtle',
} as const

interface Invoice {
  id: number
  customer: string
  status: keyof typeof statuses
  amount?: number
}

const invoices: Invoice[] = [
  { id: 1, customer: 'Northwind', status: 'Paid', amount: 1250 },
  { id: 2, customer: 'Contoso', status: 'Due', amount: 640 },
  { id: 3, customer: 'Ångström Labs', status: 'Paid', amount: 2100 },
  { id: 4, customer: 'Fabrikam', status: 'Overdue', amount: 385.5 },
  { id: 5, customer: 'Tailspin', status: 'Due' },
  { id: 6, customer: 'Wingtip', status: 'Paid', amount: 910 },
  { id: 7, customer: 'Litware', status: 'Paid', amount: 4720 },
]

const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' })

const columns: DataTableColumn<Invoice>[] = [
  { key: 'customer', label: 'Customer', hideable: false },
  { key: 'status', label: 'Status', filterOptions: Object.keys(statuses) },
  { key: 'amount', label: 'Amount', align: 'end', format: dollars.format },
]
</script>

<template>
  <VibeDataTable
    label="Invoices"
    :rows="invoices"
    :columns
    row-key="id"
    searchable
    selectable
    column-menu
    :default-query="{ pageSize: 5 }"
    :page-sizes="[5, 10, 25]"
  >
    <template #cell-status="{ row }"
      ><VibeBadge :label="row.status" :variant="statuses[row.status]"
    /></template>
  </VibeDataTable>
</template>
