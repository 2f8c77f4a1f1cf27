<script setup lang="ts">
import { VibeBadge } from '@/components/vibe/badge'
import {
  VibeTable,
  VibeTableBody,
  VibeTableCell,
  VibeTableFooter,
  VibeTableHead,
  VibeTableHeader,
  VibeTableRow,
} from '@/components/vibe/table'

const invoices = [
  { id: '2041', customer: 'Northwind', isPaid: true, amount: '$1,250' },
  { id: '2042', customer: 'Contoso', isPaid: false, amount: '$640' },
  { id: '2043', customer: 'Fabrikam', isPaid: true, amount: '$2,100' },
]
</script>

<template>
  <VibeTable label="Invoices" variant="outlined">
    <VibeTableHeader>
      <VibeTableRow>
        <VibeTableHead>Customer</VibeTableHead>
        <VibeTableHead>Status</VibeTableHead>
        <VibeTableHead align="end">Amount</VibeTableHead>
      </VibeTableRow>
    </VibeTableHeader>
    <VibeTableBody>
      <VibeTableRow v-for="{ id, customer, isPaid, amount } in invoices" :key="id">
        <VibeTableCell class="font-medium">{{ customer }}</VibeTableCell>
        <VibeTableCell
          ><VibeBadge
            :label="isPaid ? 'Paid' : 'Due'"
            :variant="isPaid ? 'success-subtle' : 'warning-subtle'"
        /></VibeTableCell>
        <VibeTableCell align="end">{{ amount }}</VibeTableCell>
      </VibeTableRow>
    </VibeTableBody>
    <VibeTableFooter>
      <VibeTableRow>
        <VibeTableCell colspan="2">Total</VibeTableCell>
        <VibeTableCell align="end">$3,990</VibeTableCell>
      </VibeTableRow>
    </VibeTableFooter>
  </VibeTable>
</template>
